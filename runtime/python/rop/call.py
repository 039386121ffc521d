"""One call and its attempts. The blocking and the async transport add the network and the waiting."""

import logging
import time
from collections.abc import Sequence
from contextlib import ExitStack
from typing import Any

from .body import Body
from .errors import BadValueError, RefusedError, RopError
from .options import Attempt, CallOptions, Settings
from .redact import PrivateURL, redact_keys
from .reply import ReplyReader
from .request import RequestBuilder
from .retry import RetryPolicy
from .schema import Method
from .sessions import FixedSession, Logon, SessionCache, SessionWaiter

_LONGEST_PATH = 120

_log = logging.getLogger(__name__.rpartition(".")[0].removesuffix("._runtime"))


class Call:
    """A call's state from one attempt to the next. Its files close with `resources`."""

    def __init__(self, settings: Settings, method: Method[Any], options: CallOptions, resources: ExitStack) -> None:
        for name in options:
            if name not in CallOptions.__optional_keys__:
                raise TypeError(f"{method.name} got an unexpected keyword argument {name!r}")
        profile = method.profile or settings.profile
        self.settings = settings
        self.method = method
        self.options = options
        self.timeout = settings.timeout_of(options)
        self.secrets: list[str] = []
        key = {} if settings.platform_key is None else {"platform_key": settings.platform_key}
        self.reader: ReplyReader = (profile.reader or ReplyReader)(method, profile, self.secrets, **key)
        self.status: int | None = None
        self._builder = RequestBuilder(settings, method, self.secrets, resources)
        self._retry = RetryPolicy(profile.codes, settings.retries, self.timeout, idempotent=method.idempotent)
        self._session = settings.session if (own := options.get("session")) is None else own
        self.logon: Logon | None = None
        self._was_session_refused = False
        self._attempts = 0
        self._started = 0.0

    def prepare(self, arguments: Sequence[object]) -> None:
        """Checks the call and turns its arguments into text."""
        settings, session = self.settings, self._session
        try:
            self._builder.add_system_params(self.options)
            if isinstance(session, FixedSession):
                session = session.for_app_key(settings.app_key)
            has_session = isinstance(session, SessionCache) or self._builder.set_session(session)
            if self.method.needs_session and settings.checks and not has_session:
                raise BadValueError("needs a session: pass session to the call, or to a client with this app key")
            self._builder.add_arguments(arguments, self.options)
        except BadValueError as fault:
            raise self._refused(fault) from fault.__cause__
        except RecursionError:
            raise self._refused(BadValueError("is nested too deeply")) from None

    def choose_session(self) -> SessionWaiter | None:
        """Takes the provider's current session for the next attempt, or returns the wait for a new one."""
        if not isinstance(self._session, SessionCache):
            return None
        if logon := self._session.current(self.settings.app_key):
            self.logon = logon
        elif self.method.needs_session or self._was_session_refused:
            # Other methods never wait, so the provider can log on through the same client.
            return SessionWaiter(self._session, self.settings.app_key, self.method.name, self.timeout, self.secrets)
        return None

    def start_attempt(self) -> tuple[PrivateURL, Body]:
        self._attempts += 1
        self._started = time.monotonic()
        self.status = None
        try:
            if self.logon:
                self._builder.set_session(self.logon.session)
            return self._builder.build()
        except BadValueError as fault:
            raise self._refused(fault) from None

    def end_attempt(self, error: BaseException | None) -> float | None:
        """Tells the log and the observers, and returns the seconds to wait if there is to be another attempt."""
        self._was_session_refused = self.logon is not None and self._retry.renews_session(error)
        if self.logon and self._was_session_refused:
            self.logon.is_expired = True
            delay: float | None = 0.0
        else:
            delay = self._retry.delay_before_retry(error)
        method, duration = self.method, time.monotonic() - self._started
        attempt = Attempt(method.name, method.version, self._attempts, duration, self.status, error, delay)
        _log_attempt(attempt)
        for observer in self.settings.observers:
            observer(attempt)
        return delay

    def _refused(self, fault: BadValueError) -> RefusedError:
        fault.path = redact_keys(fault.path, self.secrets)
        if len(fault.path) > _LONGEST_PATH:
            fault.path = fault.path[:_LONGEST_PATH] + "..."
        return RefusedError(f"{self.method.name}: {fault.describe('the request')}")


def _log_attempt(attempt: Attempt) -> None:
    # A failure is not logged as a warning, which Python would print unasked. The caller gets the error.
    level = logging.DEBUG if attempt.error is None else logging.INFO
    if _log.isEnabledFor(level):
        outcome = f"HTTP {attempt.status}"
        if attempt.error is not None:
            # Only this package's errors are known to hold no secret.
            outcome = repr(attempt.error) if isinstance(attempt.error, RopError) else type(attempt.error).__name__
        if attempt.retry_in is not None:
            outcome += f"; retrying in {attempt.retry_in:.1f} s"
        _log.log(level, "%s %s, attempt %d, %.3f s: %s", *attempt[:4], outcome)
