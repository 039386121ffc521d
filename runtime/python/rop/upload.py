"""Files to send, which are streamed and can be read again for each attempt."""

from __future__ import annotations

import io
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack
from typing import IO, Any, TypeAlias

from .classes import check_text
from .errors import BadValueError

# The size is a multiple of three, so that the base64 of the chunks joins up.
_CHUNK_SIZE = 3 * 32 * 1024
_SPOOL_SIZE = 1024 * 1024

FileContent: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | io.BufferedIOBase | io.RawIOBase


class Upload:
    """A file with a name or a type of your choice.

    `content` is a path, bytes, or a binary file object, which is sent from its current position and
    left open. `name` defaults to that of the path or file, and `type`, such as "png", to its extension.
    """

    def __init__(self, content: FileContent, *, name: str | None = None, type: str | None = None) -> None:
        if name is None:
            path = content if isinstance(content, (str, os.PathLike)) else getattr(content, "name", None)
            name = os.path.basename(path) if isinstance(path, (str, os.PathLike)) else ""
        self.content = content
        self.name: str = name
        self.type: str = type or (name.rpartition(".")[2] if "." in name else "")

    def __repr__(self) -> str:
        return f"Upload(name={self.name!r}, type={self.type!r})"


FileInput: TypeAlias = Upload | FileContent
"""What a file parameter takes. A str is a path, never the content."""


class FileChangedError(Exception):
    """A file that could be read at first no longer can, or has another size."""


class OpenFile:
    """An upload during one call. Whatever it opens is closed with `resources`."""

    def __init__(self, value: FileInput, resources: ExitStack) -> None:
        upload = value if isinstance(value, Upload) else Upload(value)
        self.name: str = check_text(upload.name)
        self.type: str = check_text(upload.type)
        try:
            self._file = _seekable(_open(upload.content, resources), resources)
            self._start = self._file.tell()
            self._file.seek(0, os.SEEK_END)
            self.size: int = max(self._file.tell() - self._start, 0)
            self._file.seek(self._start)
        except (OSError, ValueError) as error:
            raise BadValueError(f"can't be read: {error}") from error

    def chunks(self) -> Iterator[bytes]:
        try:
            self._file.seek(self._start)
            for offset in range(0, self.size, _CHUNK_SIZE):
                yield self._read(min(_CHUNK_SIZE, self.size - offset))
            self._file.seek(self._start)
        except (OSError, ValueError) as error:
            raise FileChangedError(f"a file can't be read: {error}") from error

    def _read(self, size: int) -> bytes:
        chunk = b""
        while len(chunk) < size:
            more = self._file.read(size - len(chunk))
            if not more:
                raise FileChangedError("a file became shorter while it was being read")
            chunk += more
        return chunk


def _open(content: Any, resources: ExitStack) -> Any:
    if isinstance(content, (bytes, bytearray, memoryview)):
        return io.BytesIO(content)
    if isinstance(content, (str, os.PathLike)):
        return resources.enter_context(open(content, "rb"))
    if not hasattr(content, "read"):
        raise BadValueError(f"must be a path, bytes, a binary file or an Upload, not {type(content).__name__}")
    if not isinstance(content.read(0), bytes):
        raise BadValueError('must be opened in binary mode, with "rb"')
    return content


def _seekable(file: Any, resources: ExitStack) -> Any:
    if hasattr(file, "seekable") and file.seekable():
        return file
    copy = resources.enter_context(tempfile.SpooledTemporaryFile(_SPOOL_SIZE))  # noqa: SIM115
    shutil.copyfileobj(file, copy)
    copy.seek(0)
    return copy
