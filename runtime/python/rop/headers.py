"""The HTTP headers that a caller may add."""

import re
from collections.abc import Mapping

from .errors import RefusedError

_RESERVED_HEADERS = ("accept-encoding", "connection", "content-length", "content-type", "host", "transfer-encoding")


def check_headers(headers: Mapping[str, str] | None) -> dict[str, str]:
    """Returns the headers with names in lower case. No error quotes a value, which may be a token."""
    checked = {}
    for name, text in (headers or {}).items():
        if not isinstance(name, str) or not re.fullmatch(r"[0-9A-Za-z!#$%&'*+.^_`|~-]+", name):
            raise RefusedError(f"{name!r} is not the name of a header")
        if name.lower() in _RESERVED_HEADERS:
            raise RefusedError(f"the header {name} is set by the SDK")
        if not (isinstance(text, str) and text.isascii() and text.isprintable()):
            raise RefusedError(f"the header {name} must be a str of printable ASCII")
        checked[name.lower()] = text.strip()
    return checked
