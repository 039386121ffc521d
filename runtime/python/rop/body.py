"""Request bodies that are URL-encoded forms, in which a file is `type@base64`."""

import base64
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple
from urllib.parse import quote

from .errors import BadValueError
from .upload import FileChangedError, OpenFile

FORM_TYPE = "application/x-www-form-urlencoded; charset=UTF-8"

_RESERVED = re.compile(r"[^A-Za-z0-9_.~-]")


class Body(NamedTuple):
    headers: dict[str, str]
    content: bytes | Iterator[bytes] | None


def url_encode(params: Mapping[str, str]) -> str:
    return "&".join([f"{_escape(name)}={_escape(text)}" for name, text in params.items()])


def _escape(text: str) -> str:
    return text if (text.isascii() and text.isalnum()) or not _RESERVED.search(text) else quote(text, safe="")


class FileEncoder:
    """Streams a call's files after its text parameters, afresh for each attempt."""

    content_type: str = FORM_TYPE

    def __init__(self, files: Mapping[str, OpenFile]) -> None:
        self._files = files
        try:
            self._length = self._measure()  # Some proxies refuse a body of no stated length.
        except FileChangedError as error:
            raise BadValueError(f"has an upload that failed: {error}") from error

    def body(self, texts: Mapping[str, str]) -> Body:
        start = self._encode_texts(texts)
        headers = {"content-type": self.content_type, "content-length": str(len(start) + self._length)}
        return Body(headers, self._stream(start))

    def _stream(self, start: bytes) -> Iterator[bytes]:
        yield start
        left = self._length
        for chunk in self._encode_files():
            left -= len(chunk)
            if left < 0:
                break
            yield chunk
        if left:
            raise FileChangedError("a file changed while it was being sent")

    def _measure(self) -> int:
        # The length of escaped base64 depends on the content, so the files have to be read.
        return sum(map(len, self._encode_files()))

    def _encode_texts(self, texts: Mapping[str, str]) -> bytes:
        return url_encode(texts).encode("ascii")

    def _encode_files(self) -> Iterator[bytes]:
        for name, file in self._files.items():
            if not file.type or "@" in file.type:
                raise BadValueError('needs a file type with no @ in it: pass Upload(content, type="png")', name)
            yield f"&{_escape(name)}={_escape(file.type)}%40".encode("ascii")
            for chunk in file.chunks():
                yield base64.b64encode(chunk).replace(b"+", b"%2B").replace(b"/", b"%2F").replace(b"=", b"%3D")
