"""Keeps each session with the app key that it was got for, so that no call sends another tenant's."""

import os
import threading
import time
from collections import OrderedDict
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from dataclasses import dataclass
from functools import partial
from typing import Any

from .classes import check_text
from .errors import ProviderTimeoutError, RefusedError
from .providers import provider_failure, takes_app_key

POLL_SECONDS = 0.01
"""How often a waiting call looks for the answer, since no kind of event can wake both threads and event loops."""

_MAX_APP_KEYS = 1024
_MAX_OLD_LOGONS = 8

_enclosing_logons: "ContextVar[tuple[Logon, ...]]" = ContextVar("enclosing_logons", default=())


@dataclass(frozen=True, repr=False)
class FixedSession:
    """A session that was given to a client. If the client has no app key, it belongs to the first that is used."""

    session: str
    owner: dict[str, str]
    """Holds `app_key` once that is known. A client shares this with its copies."""
    may_claim: bool = True
    """False in a copy with its own credentials, whose key must not take the session from a provider's first key."""

    def for_app_key(self, app_key: str) -> str:
        # setdefault is atomic, so two threads can't both claim the session.
        owner = self.owner.setdefault("app_key", app_key) if self.may_claim else self.owner.get("app_key")
        return self.session if owner == app_key else ""


class Logon:
    """One request to a session provider. It belongs to no call, so no call's time-out or cancellation ends it."""

    def __init__(self, provider: Callable[[], object], timeout: float) -> None:
        self.provider = provider
        self.started: float = time.monotonic()
        self.deadline: float = self.started + timeout
        """When the last time-out passes, of the client and of the calls that wait."""
        self.session: str = ""
        self.error: BaseException | None = None
        self.is_expired: bool = False
        self.ended: threading.Event = threading.Event()
        self.asyncio_task: Any = None
        self._process = os.getpid()

    def is_running(self) -> bool:
        # A logon can't finish in a forked child, or in an event loop that has stopped.
        has_stalled = self._process != os.getpid() or (
            self.asyncio_task and not self.asyncio_task.get_loop().is_running()
        )
        return not self.ended.is_set() and not has_stalled

    def enter(self) -> None:
        """Marks the current context as the provider's, whose own calls must not wait for this logon."""
        _enclosing_logons.set((*_enclosing_logons.get(), self))

    def accept(self, session: object) -> None:
        if not isinstance(session, str) or not session.strip():
            raise ValueError("it must give a str that is not blank")
        self.session = check_text(session)


class SessionCache:
    """A provider's latest logons for each app key, oldest first. Threads and event loops share it."""

    def __init__(self, provider: Callable[..., object], timeout: float) -> None:
        self.takes_app_key: bool = takes_app_key(provider)
        self.needs_callers_thread: bool = False
        self._provider = provider
        self._timeout = timeout
        self._logons: OrderedDict[str, list[Logon]] = OrderedDict()
        self._locks: dict[int, threading.RLock] = {}

    def _lock(self) -> threading.RLock:
        # Each process has its own lock, since a fork may copy one that is held.
        return self._locks.setdefault(os.getpid(), threading.RLock())

    def logons(self, app_key: str) -> list[Logon]:
        with self._lock():
            if app_key in self._logons:
                self._logons.move_to_end(app_key)
            return self._logons.get(app_key, [])

    def current(self, app_key: str) -> Logon | None:
        """Returns the newest logon that gave a session, unless that has expired. A late answer never displaces it."""
        answered = [logon for logon in self.logons(app_key) if logon.session]
        return answered[-1] if answered and not answered[-1].is_expired else None

    def join(self, app_key: str, timeout: float) -> tuple[Logon, bool]:
        """Returns the logon to wait for, and whether it is a new one that the caller must start."""
        with self._lock():
            logons = [logon for logon in self.logons(app_key) if logon.is_running() or logon.session]
            # A logon that has outlived both time-outs may hang for ever, so the provider is asked again.
            if (
                logons
                and logons[-1].is_running()
                and time.monotonic() - logons[-1].started <= max(self._timeout, timeout)
            ):
                return logons[-1], False
            if logon := self.current(app_key):
                return logon, False
            provider = partial(self._provider, app_key) if self.takes_app_key else self._provider
            logon = Logon(provider, self._timeout)
            self._logons[app_key] = [*logons[-_MAX_OLD_LOGONS:], logon]
            if len(self._logons) > _MAX_APP_KEYS:
                self._logons.popitem(last=False)
            return logon, True


class SessionWaiter:
    """One call's wait for a session, which lasts for that call's own time-out."""

    def __init__(
        self, cache: SessionCache, app_key: str, method_name: str, timeout: float, secrets: Sequence[str]
    ) -> None:
        self.cache = cache
        self._app_key = app_key
        self._method_name = method_name
        self._timeout = timeout
        self._deadline = time.monotonic() + timeout
        self._secrets = secrets
        self._logon: Logon | None = None
        self._is_starter = False

    def poll(self, start: Callable[[Logon], None]) -> Logon | None:
        """Returns a logon that has a session, or None to be polled again. `start` runs a new logon elsewhere."""
        logon = self._logon
        # This is read first, so that a logon that ends meanwhile is not taken for one that ended with no answer.
        is_running = logon is not None and logon.is_running()
        if current := self.cache.current(self._app_key):
            return current
        if logon and logon.session:
            return logon
        if logon and isinstance(logon.error, Exception):
            old_sessions = [old.session for old in self.cache.logons(self._app_key)]
            raise provider_failure(self._method_name, "session", logon.error, [*self._secrets, *old_sessions])
        if logon and time.monotonic() >= self._deadline:
            text = f"{self._method_name}: timed out waiting for the session provider after {self._timeout:g} s"
            raise ProviderTimeoutError(text, timed_out=True, may_have_run=False)
        if logon and logon.error and self._is_starter:
            raise logon.error  # An exit or a cancellation reaches one caller. The others ask again.
        if not is_running:
            self._join(start)
        return None

    def _join(self, start: Callable[[Logon], None]) -> None:
        if any(logon.is_running() and logon in _enclosing_logons.get() for logon in self.cache.logons(self._app_key)):
            raise RefusedError(f"{self._method_name}: needs a session, so the session provider can't call it")
        self._logon, self._is_starter = self.cache.join(self._app_key, self._timeout)
        self._logon.deadline = max(self._logon.deadline, self._deadline)
        if self._is_starter:
            start(self._logon)
