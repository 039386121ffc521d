"""The settings of a client and of one call."""

import math
import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, NamedTuple, TypedDict
from urllib.parse import parse_qsl

import httpx

from .errors import RefusedError
from .profile import Format, Profile
from .providers import CredentialsProvider
from .redact import PrivateURL
from .reply import Reply
from .sessions import FixedSession, SessionCache


class Attempt(NamedTuple):
    """What an observer learns of each attempt. It holds no secret."""

    method: str
    version: str
    number: int
    """1 for the first attempt of a call."""
    duration: float
    """In seconds."""
    status: int | None
    """The HTTP status, if one came."""
    error: BaseException | None
    retry_in: float | None
    """The seconds until the next attempt, if there is to be one."""


class CallOptions(TypedDict, total=False):
    """The keywords that every method takes beside its parameters."""

    session: str | None
    """The user's session, in place of the client's. An empty one is no session."""
    timeout: float | None
    """The seconds for each attempt, in place of the client's."""
    locale: str | None
    """The language of error messages, in place of the client's."""
    extra_params: Mapping[str, str] | None
    """Parameters that the spec lacks, to be sent and signed."""
    on_reply: Callable[[Reply], object] | None
    """Gets the raw reply to each attempt."""


@dataclass(frozen=True, kw_only=True, repr=False)
class Settings:
    """A client's arguments, with the defaults filled in."""

    profile: Profile
    url: str
    app_key: str
    secret: str
    platform_key: str | None
    credentials_provider: CredentialsProvider | None
    session: FixedSession | SessionCache | Literal[""]
    format: Format
    locale: str
    timeout: float
    retries: int
    max_reply_bytes: int
    checks: bool
    observers: tuple[Callable[[Attempt], object], ...]
    headers: Mapping[str, str]
    user_agent: str

    def __post_init__(self) -> None:
        check_timeout(self.timeout)
        if self.format not in ("json", "xml"):
            raise RefusedError('format must be "json" or "xml"')
        if self.retries < 0:
            raise RefusedError("retries must not be negative")
        if self.max_reply_bytes <= 0:
            raise RefusedError("max_reply_bytes must be positive")
        if self.credentials_provider and (self.app_key or self.secret):
            raise RefusedError("pass app_key and secret, or credentials_provider, but not both")
        if self.platform_key is not None and not self.profile.platform_key_variable:
            raise RefusedError("platform_key is given, but this platform signs no replies")

    def timeout_of(self, options: CallOptions) -> float:
        timeout = options.get("timeout")
        return self.timeout if timeout is None else check_timeout(timeout)

    def given_sessions(self, options: CallOptions) -> list[str]:
        """Returns the sessions that the application gave to the client and the call, which no error may show."""
        sessions = (options.get("session"), self.session.session if isinstance(self.session, FixedSession) else None)
        return [session for session in sessions if isinstance(session, str)]

    def with_credentials(self, app_key: str, secret: str) -> "Settings":
        return replace(self, app_key=app_key, secret=secret, credentials_provider=None)


def check_timeout(timeout: float) -> float:
    if not isinstance(timeout, (int, float)) or not 0 < timeout < math.inf:
        raise RefusedError("timeout must be a positive number of seconds")
    return timeout


def session_source(
    session: str | None, provider: Callable[..., object] | None, app_key: str, timeout: float
) -> FixedSession | SessionCache | Literal[""]:
    if session and provider:
        raise RefusedError("pass session or session_provider, but not both")
    if provider:
        return SessionCache(provider, timeout)
    return FixedSession(session, {"app_key": app_key} if app_key else {}) if session else ""


def credentials(app_key: str | None, secret: str | None) -> tuple[str, str]:
    """Takes what is not given from the environment, unless that holds another app's credentials."""
    found_key, found_secret = os.environ.get("ROP_APP_KEY", ""), os.environ.get("ROP_APP_SECRET", "")
    if app_key == "":
        raise RefusedError("app_key is empty: pass one, or leave it out and set ROP_APP_KEY")
    if app_key is None and secret is not None and found_secret not in ("", secret):
        raise RefusedError("app_key is missing, and ROP_APP_KEY goes with another secret: pass both")
    if secret is None:
        secret = found_secret if app_key is None or found_key in ("", app_key) else ""
    return app_key or found_key, secret


@lru_cache(maxsize=1024)  # Each call looks its URL up, and parsing one is slow.
def split_url(text: str) -> tuple[PrivateURL, Sequence[tuple[str, str]]]:
    """Returns a gateway's URL without its query, and the parameters of that query."""
    if not text:
        raise RefusedError("the gateway's URL is missing or empty: pass url, or leave it out and set ROP_URL")
    try:
        url = httpx.URL(text)
        params = parse_qsl(url.query.decode(), keep_blank_values=True, errors="strict")
        url.raw_host.decode().encode("idna")  # This fails here for an empty label, as the resolver would later.
        # The port is checked because the resolver would take it modulo 65536.
        if url.scheme in ("http", "https") and url.host and (url.port is None or 0 < url.port < 65536):
            return PrivateURL(url.copy_with(query=None, fragment=None)), params
    except (httpx.InvalidURL, UnicodeError):
        pass
    raise RefusedError("the gateway's URL must be a valid http or https URL")
