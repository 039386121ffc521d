"""A client's connections. Each process and each event loop has its own, or one would read another's replies."""

import os
import ssl
import weakref
from collections.abc import AsyncGenerator
from contextlib import suppress
from typing import Any, Generic, TypeVar
from urllib.request import getproxies, proxy_bypass

import httpx

from .errors import RefusedError

HTTP = TypeVar("HTTP", httpx.Client, httpx.AsyncClient)

_UNUSABLE_PROXY = (ImportError, ValueError, httpx.InvalidURL)

_process_of_supplied: weakref.WeakKeyDictionary[object, int] = weakref.WeakKeyDictionary()


class Pools(Generic[HTTP]):
    """The HTTP clients of one client.

    A forked child never touches those that it inherits, not even to close them: their locks may be held, and
    their sockets and selectors are the parent's too. For the same reason this class has no lock.
    """

    def __init__(self, http_class: type[HTTP], url: httpx.URL, supplied: HTTP | None, has_routes: bool) -> None:
        self._http_class: type[HTTP] = http_class
        self.url = url
        self._needs_tls = url.scheme == "https" or has_routes
        self._supplied: HTTP | None = supplied
        self._contexts: dict[int, ssl.SSLContext] = {}
        self._pools: dict[tuple[int, object], HTTP] = {}
        self._closers: dict[tuple[int, object], AsyncGenerator[None, None]] = {}
        self.is_closed: bool = False
        if supplied is None:
            self.get()  # This makes a bad setting show at once. The first event loop takes this pool over.

    def get(self, loop: object = None) -> HTTP:
        process = os.getpid()
        if self.is_closed if self._supplied is None else self._supplied.is_closed:
            raise RefusedError("the client has been closed")
        if self._supplied is None:
            key = (process, loop)
            return self._pools.get(key) or self._pools.setdefault(key, self.take() or self._make(process))
        if _process_of_supplied.setdefault(self._supplied, process) != process:
            raise RefusedError("http_client was used before a fork, and would mix up replies: make one in each process")
        return self._supplied

    def take(self, loop: object = None) -> HTTP | None:
        """Removes a pool of this process, and returns it."""
        return self._pools.pop((os.getpid(), loop), None)

    async def get_for_loop(self: "Pools[httpx.AsyncClient]") -> httpx.AsyncClient:
        process, loop = key = (os.getpid(), _running_loop())
        http = self.get(loop)
        if self._supplied is None and key not in self._closers:
            # A loop that was closed by hand never closed its pool, whose sockets are left to the garbage collector.
            for owner, other in self._closers.copy():
                if owner == process and getattr(other, "is_closed", bool)():
                    self.take(other)
                    self._closers.pop((owner, other), None)
            self._closers[key] = _close_with_loop(weakref.ref(self), key)
            await anext(self._closers[key])
        return http

    async def close_for_loop(self) -> None:
        if closer := self._closers.pop((os.getpid(), _running_loop()), None):
            await closer.aclose()

    def _make(self, process: int) -> HTTP:
        url = self.url
        if process not in self._contexts:
            # Loading the trusted certificates is slow, so a gateway on plain HTTP gets a context that trusts nobody.
            context = httpx.create_ssl_context() if self._needs_tls else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
            self._contexts[process] = context
        limits = httpx.Limits(max_connections=None, max_keepalive_connections=None)
        arguments: dict[str, Any] = {"verify": self._contexts[process], "limits": limits}
        with suppress(*_UNUSABLE_PROXY):
            return _without_cookies(self._http_class(**arguments))
        # httpx sets up every proxy in the environment, and the one at fault may not be this gateway's.
        proxies = {} if proxy_bypass(url.host) or proxy_bypass(url.netloc.decode()) else getproxies()
        proxy = proxies.get(url.scheme) or proxies.get("all")
        if proxy and "://" not in proxy:
            proxy = f"http://{proxy}"
        with suppress(*_UNUSABLE_PROXY):  # The text of httpx's error may show the proxy's password.
            return _without_cookies(self._http_class(**arguments, proxy=proxy, trust_env=False))
        raise RefusedError(
            f"the proxy in {url.scheme.upper()}_PROXY or ALL_PROXY can't be used: it must be http, https, or socks5"
            f" after `pip install 'httpx[socks]'`. To go without it, add {url.host} to NO_PROXY"
        )


def _without_cookies(http: HTTP) -> HTTP:
    """Stops httpx from searching each reply for cookies, which is slow. No call sends one."""
    vars(http.cookies)["extract_cookies"] = lambda response: None
    return http


def _running_loop() -> object:
    import asyncio  # A blocking program never loads these.

    from anyio.lowlevel import current_token

    try:
        return asyncio.get_running_loop()
    except RuntimeError:
        return current_token()


async def _close_with_loop(
    owner: "weakref.ref[Pools[httpx.AsyncClient]]", key: tuple[int, object]
) -> AsyncGenerator[None, None]:
    """Closes a loop's pool as the loop ends, which is when asyncio and Trio close the generators that are left.

    The reference is weak, so that a pool whose sockets the collector has closed is not closed again.
    """
    try:
        yield
    finally:
        if (pools := owner()) and key[0] == os.getpid():
            pools._closers.pop(key, None)
            if http := pools.take(key[1]):
                await http.aclose()
