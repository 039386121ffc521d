"""What the sync and async transports share: an attempt as httpx sees it."""

import re
import zlib
from collections.abc import AsyncIterator, Iterator, Mapping
from typing import Any

import httpx

from .call import Call
from .deadline import Deadline
from .errors import RopError, TransportError
from .redact import redact, safe_cause
from .reply import Reply
from .upload import FileChangedError

FAILURES = (httpx.HTTPError, httpx.InvalidURL, RuntimeError, OSError, FileChangedError)
"""The errors that the network and httpx raise."""

_NOT_CONNECTED = (httpx.ConnectError, httpx.ConnectTimeout, httpx.PoolTimeout, httpx.ProxyError)
# httpx raises these for a supplied client that moved to another loop, and for one that was closed during a call.
_UNUSABLE_CLIENT = "(?i)event loop|client has been closed"
_HTTPX_AGENT = "python-httpx/"
_MAX_ERROR_SIZE = 64 * 1024
_INFLATED_CHUNK_SIZE = 256 * 1024
_GZIP_OR_ZLIB = 32 + zlib.MAX_WBITS


class Exchange:
    """One attempt: its request, and the reply as it arrives."""

    def __init__(self, call: Call) -> None:
        self.call = call
        self._url, self.request_body = call.start_attempt()
        self.deadline = Deadline(call.timeout)
        self.body = bytearray()
        self._headers: Mapping[str, str] = {}
        self._status = 0
        self._inflater: Any = None
        self._is_inflating = False

    def build(
        self, defaults: httpx.Headers, content: bytes | Iterator[bytes] | AsyncIterator[bytes] | None, trace: object
    ) -> httpx.Request:
        # Client.build_request would add a supplied client's parameters, which are not signed.
        headers = defaults.copy()
        settings = self.call.settings
        if headers.get("user-agent", _HTTPX_AGENT).startswith(_HTTPX_AGENT):
            headers["user-agent"] = settings.user_agent
        if self.call.method.verb == "GET":
            headers.setdefault("cache-control", "no-cache, no-store")  # No cache may answer for the gateway.
        for name, text in {**settings.headers, **self.request_body.headers, "accept-encoding": "gzip"}.items():
            headers[name] = text
        timeouts = dict.fromkeys(("pool", "connect", "write", "read"), self.deadline)
        extensions = {"timeout": timeouts, "trace": trace, "rop_method": self.call.method.name}
        request = httpx.Request(
            self.call.method.verb, self._url, headers=headers, content=content, extensions=extensions
        )
        request.url = self._url
        return request

    def begin_reply(self, response: httpx.Response) -> None:
        self.call.status = self._status = response.status_code
        self._headers = response.headers
        # A hook or a mock transport may have read the body already, and httpx has then inflated it.
        encoding = "" if response.is_stream_consumed else response.headers.get("content-encoding", "")
        if encoding.strip().lower() in ("gzip", "x-gzip", "deflate"):
            self._inflater = zlib.decompressobj(_GZIP_OR_ZLIB)

    def inflate(self, chunk: bytes) -> Iterator[bytes]:
        """Yields pieces of bounded size, where httpx would inflate a whole chunk at once."""
        if self._inflater is None:
            yield chunk
            return
        is_full = False
        while chunk or (is_full and not self._inflater.eof):
            if self._inflater.eof:
                self._inflater = zlib.decompressobj(_GZIP_OR_ZLIB)
            try:
                piece = self._inflater.decompress(chunk, _INFLATED_CHUNK_SIZE)
            except zlib.error:
                raise self._unreadable("the body is not valid gzip") from None
            chunk = self._inflater.unused_data if self._inflater.eof else self._inflater.unconsumed_tail
            is_full = len(piece) == _INFLATED_CHUNK_SIZE
            self._is_inflating = not self._inflater.eof
            if piece:
                yield piece

    def end_reply(self) -> None:
        if self._is_inflating:
            raise TransportError(f"{self.call.method.name}: the compressed reply was cut off")

    def wants_more(self) -> bool:
        """Whether more of the body is needed to judge the reply."""
        if self.call.method.download:
            return len(self.body) <= _MAX_ERROR_SIZE and (self._may_be_error() or not 200 <= self._status < 300)
        limit = self.call.settings.max_reply_bytes
        if len(self.body) > limit:
            raise self._unreadable(f"the body is larger than max_reply_bytes, {limit}")
        return True

    def result(self) -> Any:
        reply = self._reply()
        self._show(reply)
        return self.call.reader.result(reply)

    def accept_download(self) -> None:
        """Raises if the reply to a download is a failure. Only a short body of text can be a gateway error."""
        reply = self._reply()
        try:
            if len(self.body) <= _MAX_ERROR_SIZE and self._may_be_error():
                self.call.reader.check_short_download(reply)
            self.call.reader.check_status(reply)
        except RopError:
            self._show(reply)
            raise
        self._show(Reply(reply.status, reply.headers, b""))

    def failure(self, error: BaseException) -> TransportError:
        """Returns the error to raise, with no link to a cause that could show a secret."""
        if isinstance(error, RuntimeError) and not (
            isinstance(error, httpx.StreamError) or re.search(_UNUSABLE_CLIENT, str(error))
        ):
            raise error  # It comes from the caller's own hook or transport.
        timed_out = isinstance(error, (httpx.TimeoutException, TimeoutError))
        may_have_run = not (isinstance(error, _NOT_CONNECTED) or self.deadline.connecting)
        if timed_out:
            reason = f"timed out after {self.call.timeout:g} s"
        else:
            reason = f"{type(error).__name__}: {redact(str(error), self.call.secrets)}".removesuffix(": ")
        where = f"the call to {self._url.host} failed" if may_have_run else f"can't reach {self._url.host}"
        failure = TransportError(
            f"{self.call.method.name}: {where}: {reason}", timed_out=timed_out, may_have_run=may_have_run
        )
        failure.__cause__ = safe_cause(error, self.call.secrets)
        return failure

    def _show(self, reply: Reply) -> None:
        if (on_reply := self.call.options.get("on_reply")) is not None:
            on_reply(reply)

    def _may_be_error(self) -> bool:
        media_type = self._headers.get("content-type", "").partition(";")[0].strip().lower()
        return not media_type or media_type.startswith("text/") or media_type.endswith(("xml", "json"))

    def _reply(self) -> Reply:
        return Reply(self._status, self._headers, bytes(self.body))

    def _unreadable(self, reason: str) -> RopError:
        return self.call.reader.unreadable(reason, self._reply())
