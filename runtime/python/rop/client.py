"""The clients, and the bases of generated groups of methods."""

from __future__ import annotations

import copy
import os
import sys
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import replace
from typing import Any, ClassVar, Generic, TypeVar, cast

import httpx

from . import sync_transport
from .compat import Self, Unpack
from .download import AsyncDownload, Download
from .errors import RefusedError
from .headers import check_headers
from .options import Attempt, CallOptions, Settings, credentials, session_source, split_url
from .pools import HTTP, Pools
from .profile import ROP, Format, Profile
from .providers import CredentialsProvider, KeyedSessionProvider, SessionProvider
from .redact import public_url
from .schema import ANY, FILE, Field, Method, Verb
from .sessions import SessionCache
from .upload import Upload

_Result = TypeVar("_Result")
_RawCall = tuple[Method[Any], Sequence[object]]


class _BaseClient(Generic[HTTP]):
    _profile: ClassVar[Profile] = ROP
    _default_url: ClassVar[str] = ""
    _package: ClassVar[str] = "ropgen"
    _http_class: type[HTTP]
    _is_copy = False

    def __init_subclass__(cls, *, profile: Profile | None = None, url: str | None = None, package: str = "") -> None:
        """Binds a client to a platform, with its settings, its default URL and the package's name for User-Agent."""
        super().__init_subclass__()
        cls._profile = profile or cls._profile
        cls._default_url = url or cls._default_url
        cls._package = package or cls._package

    def __init__(
        self,
        *,
        app_key: str | None = None,
        secret: str | None = None,
        url: str | None = None,
        session: str | None = None,
        format: Format | None = None,
        locale: str | None = None,
        timeout: float = 30.0,
        retries: int = 2,
        max_reply_bytes: int = 64 * 1024 * 1024,
        checks: bool = True,
        observer: Callable[[Attempt], object] | None = None,
        http_client: HTTP | None = None,
        headers: Mapping[str, str] | None = None,
        credentials_provider: CredentialsProvider | None = None,
        session_provider: SessionProvider | KeyedSessionProvider | None = None,
        platform_key: str | None = None,
    ) -> None:
        """Makes a client. It connects on its first call.

        Args:
            app_key: Defaults to ROP_APP_KEY. An empty one is refused.
            secret: Defaults to ROP_APP_SECRET, unless ROP_APP_KEY is another app's. For RSA, the private key.
            url: The gateway. Defaults to ROP_URL, and then to the platform's own.
            session: The session of calls that give none. It is never sent with another app key.
            format: The format of replies and of object parameters, if the gateway offers a choice.
            locale: The language of the gateway's error messages.
            timeout: The seconds for each attempt, or for each wait during a download.
            retries: How often a call is repeated when that is safe.
            max_reply_bytes: The most that a reply may hold once decompressed. Downloads have no cap.
            checks: Whether required fields, limits and the session are checked before sending.
            observer: Called after each attempt, for logs and traces.
            http_client: An httpx client to send with. It is left open, and serves one process and one event loop.
            headers: HTTP headers for every call. They are not signed.
            credentials_provider: Asked for the app key and the secret at the start of each call.
            session_provider: Asked for a session when a method first needs one for an app key, and again when the
                gateway says that it has expired: once, however many calls are waiting. If it takes an argument, that is
                the app key. It runs in a thread or task of its own, and may call methods that need no session.
            platform_key: The platform's RSA public key, if it signs its replies. An empty one is refused.
        """
        url = (os.environ.get("ROP_URL") or self._default_url) if url is None else str(url)
        gateway, _ = split_url(url)
        if credentials_provider is None:
            app_key, secret = credentials(app_key, secret)
        if platform_key is None:
            platform_key = os.environ.get(self._profile.platform_key_variable) or None
        self._settings: Settings = Settings(
            profile=self._profile,
            url=url,
            app_key=app_key or "",
            secret=secret or "",
            platform_key=platform_key,
            credentials_provider=credentials_provider,
            session=session_source(session, session_provider, app_key or "", timeout),
            format=format or self._profile.format,
            locale=locale or self._profile.locale,
            timeout=timeout,
            retries=retries,
            max_reply_bytes=max_reply_bytes,
            checks=checks,
            observers=() if observer is None else (observer,),
            headers=check_headers(headers),
            user_agent=f"{self._package} (python {sys.version.split()[0]})",
        )
        if http_client is not None and not isinstance(http_client, self._http_class):
            raise TypeError(f"http_client must be an httpx.{self._http_class.__name__}")
        self._pools: Pools[HTTP] = Pools(self._http_class, gateway, http_client, self._profile.has_routes)

    def with_options(
        self,
        *,
        app_key: str | None = None,
        secret: str | None = None,
        session: str | None = None,
        locale: str | None = None,
        timeout: float | None = None,
        retries: int | None = None,
        observer: Callable[[Attempt], object] | None = None,
        headers: Mapping[str, str] | None = None,
        credentials_provider: CredentialsProvider | None = None,
        session_provider: SessionProvider | KeyedSessionProvider | None = None,
        platform_key: str | None = None,
    ) -> Self:
        """Returns a cheap copy with other settings. It shares this client's connections, and needs no closing.

        `headers` and `observer` add to this client's. `app_key` and `secret` go together, and a copy with
        credentials of its own doesn't use this client's session provider. Nor does a copy with another app key
        send this client's session.
        """
        old: Settings = self._settings
        given = {"locale": locale, "timeout": timeout, "retries": retries, "platform_key": platform_key}
        changes: dict[str, Any] = {name: value for name, value in given.items() if value is not None}
        if app_key is not None or secret is not None or credentials_provider:
            if not credentials_provider and (not app_key or secret is None):
                raise RefusedError("with_options needs both an app_key that is not empty and its secret")
            changes.update(app_key=app_key or "", secret=secret or "", credentials_provider=credentials_provider)
            if isinstance(old.session, SessionCache):
                changes.update(session="")
            elif old.session and old.credentials_provider:
                changes.update(session=replace(old.session, may_claim=False))
        if observer is not None:
            changes.update(observers=(*old.observers, observer))
        new = replace(old, headers={**old.headers, **check_headers(headers)}, **changes)
        if session is not None or session_provider:
            new = replace(new, session=session_source(session, session_provider, new.app_key, new.timeout))
        client = copy.copy(self)
        client._settings = new
        client._is_copy = True
        # The groups of methods that were in use call through the original client.
        for name, value in list(vars(client).items()):
            if isinstance(value, (Service, AsyncService)):
                delattr(client, name)
        return client

    def __repr__(self) -> str:
        return f"{type(self).__name__}(url={public_url(self._pools.url)!r}, app_key={self._settings.app_key!r})"

    def _complete(self, method: Method[Any], params: Mapping[str, object], unsigned: Collection[str]) -> _RawCall:
        """Gives a raw call's method its parameters, its result and the platform's defaults, and adds its arguments."""
        if method.verb not in ("GET", "POST"):
            raise RefusedError('verb must be "GET" or "POST"')
        if isinstance(unsigned, str):
            raise RefusedError("unsigned must be a list of names, not a str")
        fields = [Field(str.__str__(key), FILE if isinstance(value, Upload) else ANY) for key, value in params.items()]
        version, signed = method.version or self._profile.version, method.signed and self._profile.signed
        method = replace(method, version=version, params=fields, result=ANY, signed=signed)
        method.unsigned.update(unsigned)
        return method, list(params.values())


class Client(_BaseClient[httpx.Client]):
    """A blocking client, which threads and forked processes can share."""

    _http_class = httpx.Client

    def call(
        self,
        method: str,
        params: Mapping[str, object] | None = None,
        *,
        version: str | None = None,
        verb: Verb = "POST",
        unsigned: Collection[str] = (),
        signed: bool = True,
        idempotent: bool = False,
        **options: Unpack[CallOptions],
    ) -> Any:
        """Calls any method by its wire names, and returns the result as dicts, lists and scalars.

        A list or a mapping among `params` is sent as JSON, and an Upload as a file. `unsigned`
        names the parameters to leave out of the signature.
        """
        raw: Method[Any] = Method(method, version or "", verb, signed=signed, idempotent=idempotent)
        return self._invoke(*self._complete(raw, params or {}, unsigned), options)

    def _invoke(self, method: Method[_Result], arguments: Sequence[object], options: CallOptions) -> _Result:
        return cast("_Result", sync_transport.invoke(self._pools.get(), self._settings, method, arguments, options))

    def close(self) -> None:
        """Closes the connections, unless they belong to a supplied HTTP client, or this is a copy."""
        if self._is_copy:
            return
        self._pools.is_closed = True
        if http := self._pools.take():
            http.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class AsyncClient(_BaseClient[httpx.AsyncClient]):
    """A client for asyncio or Trio, which tasks, event loops and forked processes can share."""

    _http_class = httpx.AsyncClient

    async def call(
        self,
        method: str,
        params: Mapping[str, object] | None = None,
        *,
        version: str | None = None,
        verb: Verb = "POST",
        unsigned: Collection[str] = (),
        signed: bool = True,
        idempotent: bool = False,
        **options: Unpack[CallOptions],
    ) -> Any:
        """Calls any method by its wire names, as Client.call does."""
        raw: Method[Any] = Method(method, version or "", verb, signed=signed, idempotent=idempotent)
        return await self._invoke(*self._complete(raw, params or {}, unsigned), options)

    async def _invoke(self, method: Method[_Result], arguments: Sequence[object], options: CallOptions) -> _Result:
        from . import async_transport  # A blocking program never loads it.

        http = await self._pools.get_for_loop()
        return cast("_Result", await async_transport.invoke(http, self._settings, method, arguments, options))

    async def aclose(self) -> None:
        """Closes this loop's connections, but not a supplied HTTP client. Other loops close theirs as they end."""
        if self._is_copy:
            return
        self._pools.is_closed = True
        await self._pools.close_for_loop()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.aclose()


class Service:
    """A group of methods of a Client."""

    def __init__(self, client: Client) -> None:
        self._client = client

    def _call(self, method: Method[_Result], arguments: Sequence[object], options: CallOptions) -> _Result:
        return self._client._invoke(method, arguments, options)

    def _download(self, method: Method[Any], arguments: Sequence[object], options: CallOptions) -> Download:
        return cast("Download", self._call(method, arguments, options))


class AsyncService:
    """A group of methods of an AsyncClient."""

    def __init__(self, client: AsyncClient) -> None:
        self._client = client

    async def _call(self, method: Method[_Result], arguments: Sequence[object], options: CallOptions) -> _Result:
        return await self._client._invoke(method, arguments, options)

    async def _download(self, method: Method[Any], arguments: Sequence[object], options: CallOptions) -> AsyncDownload:
        return cast("AsyncDownload", await self._call(method, arguments, options))
