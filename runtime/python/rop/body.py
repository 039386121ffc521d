"""The bodies of requests."""

import base64
import os
import re
from collections.abc import Iterator, Mapping
from urllib.parse import quote

from .errors import BadValueError
from .upload import FileChangedError, OpenFile

FORM_TYPE = "application/x-www-form-urlencoded; charset=UTF-8"
JSON_TYPE = "application/json;charset=UTF-8"

_RESERVED = re.compile(r"[^A-Za-z0-9_.~-]")
_HEADER_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\r": "%0D", "\n": "%0A"})


def url_encode(params: Mapping[str, str]) -> str:
    return "&".join([f"{_escape(name)}={_escape(text)}" for name, text in params.items()])


def _escape(text: str) -> str:
    return text if (text.isascii() and text.isalnum()) or not _RESERVED.search(text) else quote(text, safe="")


class FileParts:
    """The files of a call as they follow its text parameters, in a form or as multipart parts."""

    def __init__(self, files: Mapping[str, OpenFile], *, multipart: bool) -> None:
        self._files = files
        self._boundary = os.urandom(16).hex() if multipart else ""
        self.content_type = f"multipart/form-data; charset=UTF-8; boundary={self._boundary}" if multipart else FORM_TYPE
        # Some proxies refuse a body of no stated length, and that of escaped base64 has to be counted.
        try:
            if multipart:
                self.length = sum(map(len, self._chunks(content=False))) + sum(file.size for file in files.values())
            else:
                self.length = sum(map(len, self._chunks()))
        except FileChangedError as error:
            raise BadValueError(f"has an upload that failed: {error}") from error

    def lead(self, texts: Mapping[str, str]) -> bytes:
        """Returns the start of the body, which holds the text parameters."""
        if not self._boundary:
            return url_encode(texts).encode("ascii")
        return b"".join(
            self._part_head(name, "", "text/plain; charset=UTF-8") + text.encode() + b"\r\n"
            for name, text in texts.items()
        )

    def stream(self, lead: bytes) -> Iterator[bytes]:
        yield lead
        left = self.length
        for chunk in self._chunks():
            left -= len(chunk)
            if left < 0:
                break
            yield chunk
        if left:
            raise FileChangedError("a file changed while it was being sent")

    def _chunks(self, *, content: bool = True) -> Iterator[bytes]:
        for name, file in self._files.items():
            if self._boundary:
                file_name = file.name or f"file.{file.type}".removesuffix(".")
                yield self._part_head(name, file_name, "application/octet-stream")
                yield from file.chunks() if content else ()
                yield b"\r\n"
            else:
                yield f"&{_escape(name)}={_escape(file.type)}%40".encode("ascii")
                for chunk in file.chunks():
                    yield base64.b64encode(chunk).replace(b"+", b"%2B").replace(b"/", b"%2F").replace(b"=", b"%3D")
        if self._boundary:
            yield f"--{self._boundary}--\r\n".encode("ascii")

    def _part_head(self, name: str, file_name: str, content_type: str) -> bytes:
        if "\r" in name or "\n" in name:
            raise BadValueError(f"has the parameter {name!r}, whose line break a multipart body can't carry")
        disposition = f'form-data; name="{name.translate(_HEADER_ESCAPES)}"'
        if file_name:
            disposition += f'; filename="{file_name.translate(_HEADER_ESCAPES)}"'
        head = f"--{self._boundary}\r\nContent-Disposition: {disposition}\r\nContent-Type: {content_type}\r\n\r\n"
        return head.encode()
