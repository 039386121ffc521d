"""Asks the application's providers of credentials and sessions, and reports their failures."""

import inspect
from collections.abc import Awaitable, Callable, Sequence
from typing import TypeAlias

from .errors import RefusedError
from .redact import redact, safe_cause

CredentialsProvider: TypeAlias = Callable[[], tuple[str, str] | Awaitable[tuple[str, str]]]
"""Gives the app key and the secret. Only an AsyncClient takes one that is async."""
SessionProvider: TypeAlias = Callable[[], str | Awaitable[str]]
"""Gives a new session. Only an AsyncClient takes one that is async."""
KeyedSessionProvider: TypeAlias = Callable[[str], str | Awaitable[str]]
"""Gives a new session for the app key that is its argument."""


def ask(provider: Callable[[], object]) -> object:
    answer = provider()
    if inspect.iscoroutine(answer):
        answer.close()
        raise TypeError("it is async, which needs an AsyncClient")
    return answer


async def ask_async(provider: Callable[[], object]) -> object:
    answer = provider()
    return await answer if inspect.isawaitable(answer) else answer


def takes_app_key(provider: Callable[..., object]) -> bool:
    """Whether a session provider must be given the app key. One that can be called with nothing is given nothing."""
    try:
        parameters = inspect.signature(provider).parameters.values()
    except (ValueError, TypeError):  # Some built-in functions have no signature.
        return False
    required = [p.name for p in parameters if p.default is p.empty and p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)]
    # A decorator may supply its function's arguments itself, so there only the name tells.
    return required == ["app_key"] if hasattr(provider, "__wrapped__") else bool(required)


def check_credentials(answer: object) -> tuple[str, str]:
    match answer:
        case (str(app_key), str(secret)) if app_key:
            return app_key, secret
    raise ValueError("it must give a pair of str: an app key that is not empty, and a secret")


def provider_failure(method_name: str, kind: str, error: Exception, secrets: Sequence[str]) -> RefusedError:
    """Returns the error for a provider that failed. Raise it outside any handler, whose error may show a secret."""
    reason = redact(str(error), secrets) or type(error).__name__
    failure = RefusedError(f"{method_name}: the {kind} provider failed: {reason}")
    failure.__cause__ = safe_cause(error, secrets)
    return failure
