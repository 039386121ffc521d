"""Request bodies in which each file is a multipart part. Only an SDK whose gateway takes those has this module."""

import os
from collections.abc import Iterator, Mapping

from .body import FileEncoder
from .errors import BadValueError
from .upload import OpenFile

_HEADER_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\r": "%0D", "\n": "%0A"})


class MultipartEncoder(FileEncoder):
    def __init__(self, files: Mapping[str, OpenFile]) -> None:
        self._boundary = os.urandom(16).hex()
        self.content_type = f"multipart/form-data; charset=UTF-8; boundary={self._boundary}"
        super().__init__(files)

    def _measure(self) -> int:
        framing = sum(map(len, self._encode_files(with_content=False)))
        return framing + sum(file.size for file in self._files.values())

    def _encode_texts(self, texts: Mapping[str, str]) -> bytes:
        return b"".join(
            self._part_headers(name, "", "text/plain; charset=UTF-8") + text.encode() + b"\r\n"
            for name, text in texts.items()
        )

    def _encode_files(self, *, with_content: bool = True) -> Iterator[bytes]:
        for name, file in self._files.items():
            file_name = file.name or f"file.{file.type}".removesuffix(".")
            yield self._part_headers(name, file_name, "application/octet-stream")
            if with_content:
                yield from file.chunks()
            yield b"\r\n"
        yield f"--{self._boundary}--\r\n".encode("ascii")

    def _part_headers(self, name: str, file_name: str, content_type: str) -> bytes:
        if "\r" in name or "\n" in name:
            raise BadValueError(f"has the parameter {name!r}, whose line break a multipart body can't carry")
        disposition = f'form-data; name="{name.translate(_HEADER_ESCAPES)}"'
        if file_name:
            disposition += f'; filename="{file_name.translate(_HEADER_ESCAPES)}"'
        headers = f"--{self._boundary}\r\nContent-Disposition: {disposition}\r\nContent-Type: {content_type}\r\n\r\n"
        return headers.encode()
