"""Asks providers for a blocking client."""

import threading
import time
from contextlib import suppress
from contextvars import copy_context
from functools import partial

from .options import CallOptions, Settings
from .providers import ask, check_credentials, provider_failure
from .sessions import POLL_SECONDS, Logon, SessionCache, SessionWaiter


def with_credentials(settings: Settings, method_name: str, options: CallOptions) -> Settings:
    """Asks on the caller's own thread, where the application keeps its current tenant."""
    if not settings.credentials_provider:
        return settings
    if isinstance(settings.session, SessionCache) and not settings.session.takes_app_key:
        # This session provider finds the tenant by itself, and on another thread it could find the wrong one.
        settings.session.needs_callers_thread = True
    try:
        return settings.with_credentials(*check_credentials(ask(settings.credentials_provider)))
    except Exception as error:
        failure = provider_failure(method_name, "credentials", error, settings.given_sessions(options))
    raise failure


def wait_for_session(waiter: SessionWaiter) -> Logon:
    while not (logon := waiter.poll(partial(_start_logon, waiter.cache))):
        time.sleep(POLL_SECONDS)
    return logon


def _start_logon(cache: SessionCache, logon: Logon) -> None:
    """Runs the provider on a thread of its own where it can, so that one that hangs holds no caller."""
    log_on = partial(_log_on, cache, logon, cache.needs_callers_thread)
    if not cache.needs_callers_thread:
        with suppress(RuntimeError):  # No thread can start while Python exits.
            threading.Thread(target=copy_context().run, args=[log_on], name="session provider", daemon=True).start()
            return
    copy_context().run(log_on)


def _log_on(cache: SessionCache, logon: Logon, is_on_callers_thread: bool) -> None:
    logon.enter()
    try:
        logon.accept(ask(logon.provider))
    except BaseException as error:
        if _is_wrong_thread(error) and not is_on_callers_thread:
            cache.needs_callers_thread = True  # The logon ends with no answer, so a waiting call asks again.
        else:
            logon.error = error
    logon.ended.set()


def _is_wrong_thread(error: BaseException) -> bool:
    """Whether a provider failed for lack of the caller's `threading.local` values, or of its SQLite connection."""
    return isinstance(getattr(error, "obj", None), threading.local) or "used in that same thread" in str(error)
