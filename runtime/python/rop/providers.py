"""Credentials and sessions that the application provides when it is asked."""

from __future__ import annotations

import inspect
import os
import threading
import time
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from typing import Any, TypeAlias

from .errors import RefusedError, TransportError
from .schema import Method

CredentialsProvider: TypeAlias = Callable[[], tuple[str, str] | Awaitable[tuple[str, str]]]
"""Gives the app key and the secret. Only an AsyncClient takes one that is async."""
SessionProvider: TypeAlias = Callable[[], str | Awaitable[str]]
"""Gives a new session. Only an AsyncClient takes one that is async."""

_POLL_SECONDS = 0.01


def _ask(provider: Callable[[], object]) -> object:
    answer = provider()
    if inspect.iscoroutine(answer):
        answer.close()
        raise TypeError("it is async, which needs an AsyncClient")
    return answer


async def _ask_async(provider: Callable[[], object], timeout: float) -> object:
    import anyio  # Here, so that blocking programs don't pay for loading it.

    with anyio.fail_after(timeout):
        answer = provider()
        return await answer if inspect.isawaitable(answer) else answer


def _failed(method: Method[Any], what: str, error: Exception) -> RefusedError:
    return RefusedError(f"{method.name}: the {what} provider failed: {str(error) or type(error).__name__}")


def ask_credentials(provider: CredentialsProvider, method: Method[Any]) -> tuple[str, str]:
    try:
        return _credentials(_ask(provider))
    except Exception as error:
        raise _failed(method, "credentials", error) from error


async def ask_credentials_async(provider: CredentialsProvider, method: Method[Any], timeout: float) -> tuple[str, str]:
    try:
        return _credentials(await _ask_async(provider, timeout))
    except Exception as error:
        raise _failed(method, "credentials", error) from error


def _credentials(answer: object) -> tuple[str, str]:
    match answer:
        case (str(app_key), str(secret)) if app_key:
            return app_key, secret
    raise ValueError("it must give a pair of str: an app key that is not empty, and a secret")


class Grant:
    """One answer of a session provider. It ends with neither session nor error if the call that asked was cancelled."""

    def __init__(self) -> None:
        self.session: str = ""
        self.error: Exception | None = None
        self.ended: threading.Event = threading.Event()
        self.process: int = os.getpid()
        self.successors: dict[int, Grant] = {}
        """The grant that replaces this one, in each process."""

    def is_pending(self) -> bool:
        # Whoever was asking when the process forked is not here to finish.
        return not self.ended.is_set() and self.process == os.getpid()

    @contextmanager
    def filling(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self.error = error
        finally:
            self.ended.set()

    def accept(self, session: object) -> None:
        if not isinstance(session, str) or not session.strip():
            raise ValueError("it must give a str that is not blank")
        self.session = session


class Sessions:
    """The one session that a provider's calls share, across threads and event loops.

    All who found a grant wanting share its successor, which the first of them asks for. There is no lock for
    a fork to inherit, and only a method that needs a session waits, so the provider can log on through the client.
    """

    def __init__(self, provider: SessionProvider) -> None:
        self._provider = provider
        self._latest = Grant()
        self._latest.ended.set()

    def get(self, method: Method[Any], timeout: float, gone: Grant | None = None) -> Grant | None:
        grant, end = None, time.monotonic() + timeout
        for grant, is_mine in self._candidates(method, gone):
            if is_mine:
                with grant.filling():
                    grant.accept(_ask(self._provider))
            elif grant.is_pending():
                grant.ended.wait(end - time.monotonic())
        return grant

    async def get_async(self, method: Method[Any], timeout: float, gone: Grant | None = None) -> Grant | None:
        import anyio

        grant, end = None, time.monotonic() + timeout
        for grant, is_mine in self._candidates(method, gone):
            if is_mine:
                with grant.filling():
                    grant.accept(await _ask_async(self._provider, timeout))
            # The asker may be in another loop, and no async event serves two.
            while grant.is_pending() and time.monotonic() < end:
                await anyio.sleep(_POLL_SECONDS)
        return grant

    def _candidates(self, method: Method[Any], gone: Grant | None) -> Iterator[tuple[Grant, bool]]:
        """Yields grants to wait for, or to fill if they are the caller's, until one has a session."""
        grant, is_mine = self._after(gone) if gone else (self._latest, False)
        if not gone and not grant.session:
            if not method.needs_session:
                return
            if grant.error:
                grant, is_mine = self._after(grant)
        while True:
            yield grant, is_mine
            if grant.is_pending() and not grant.session:
                text = f"{method.name}: timed out waiting for the session provider"
                raise TransportError(text, timed_out=True, may_have_run=False)
            if grant.error:
                raise _failed(method, "session", grant.error) from grant.error
            if grant.session:
                return
            grant, is_mine = self._after(grant)

    def _after(self, grant: Grant) -> tuple[Grant, bool]:
        mine = Grant()
        successor = grant.successors.setdefault(mine.process, mine)
        if successor is mine:
            self._latest = mine
        return successor, successor is mine
