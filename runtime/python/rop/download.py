"""Results that are streamed."""

import os
from collections.abc import AsyncGenerator, AsyncIterator, Generator, Iterator, Mapping

import httpx

from .compat import Self
from .errors import TransportError


class _Stream:
    def __init__(self, response: httpx.Response, start: bytes) -> None:
        self._response = response
        self._start = start
        self._is_consumed = False

    @property
    def headers(self) -> Mapping[str, str]:
        return self._response.headers

    @property
    def content_type(self) -> str:
        return self.headers.get("content-type", "")

    def _consume(self) -> None:
        if self._is_consumed:
            raise RuntimeError("the download has been read or closed already")
        self._is_consumed = True

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {self.content_type!r}>"


class Download(_Stream):
    """Bytes that arrive as they are read, once. Read them to the end, or close it as `with` does."""

    def __init__(self, response: httpx.Response, start: bytes, rest: Generator[bytes, None, None]) -> None:
        super().__init__(response, start)
        self._rest = rest

    @classmethod
    def from_bytes(cls, content: bytes, *, content_type: str = "application/octet-stream") -> Self:
        """Makes a download for a fake client to return."""
        return cls(httpx.Response(200, headers={"content-type": content_type}), b"", (chunk for chunk in [content]))

    def __iter__(self) -> Iterator[bytes]:
        self._consume()
        return self._chunks()

    def _chunks(self) -> Iterator[bytes]:
        with self:
            if self._start:
                yield self._start
            yield from self._rest

    def read(self) -> bytes:
        """Returns the whole content."""
        return b"".join(self)

    def save(self, path: str | os.PathLike[str]) -> int:
        """Writes the content to a file, and returns its size."""
        chunks = iter(self)
        with self, open(path, "wb") as file:
            return sum(map(file.write, chunks))

    def close(self) -> None:
        self._is_consumed = True
        self._rest.close()
        self._response.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


class AsyncDownload(_Stream):
    """Bytes that arrive as they are read, once. Read them to the end, or close it as `async with` does."""

    def __init__(self, response: httpx.Response, start: bytes, rest: AsyncGenerator[bytes, None]) -> None:
        super().__init__(response, start)
        self._rest = rest
        self._came_whole = self._has_ended()

    @classmethod
    def from_bytes(cls, content: bytes, *, content_type: str = "application/octet-stream") -> Self:
        """Makes a download for a fake client to return."""

        async def chunks() -> AsyncGenerator[bytes, None]:
            yield content

        return cls(httpx.Response(200, headers={"content-type": content_type}), b"", chunks())

    def _has_ended(self) -> bool:
        return getattr(self._rest, "ag_frame", None) is None

    def __aiter__(self) -> AsyncIterator[bytes]:
        self._consume()
        return self._chunks()

    async def _chunks(self) -> AsyncIterator[bytes]:
        async with self:
            # A loop that ends closes its generators, which would read as the end of the content.
            if self._has_ended() and not self._came_whole:
                raise TransportError("the download ended with its event loop: read it in the loop that made the call")
            if self._start:
                yield self._start
            async for chunk in self._rest:
                yield chunk

    async def read(self) -> bytes:
        """Returns the whole content."""
        return b"".join([chunk async for chunk in self])

    async def save(self, path: str | os.PathLike[str]) -> int:
        """Writes the content to a file, and returns its size."""
        import anyio

        chunks = aiter(self)
        async with self, await anyio.open_file(path, "wb") as file:
            return sum([await file.write(chunk) async for chunk in chunks])

    async def aclose(self) -> None:
        self._is_consumed = True
        await self._rest.aclose()
        await self._response.aclose()

    async def __aenter__(self) -> Self:
        return self

    async def __aexit__(self, *_: object) -> None:
        await self.aclose()
