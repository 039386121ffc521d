"""The signature of a call."""

import hashlib
import hmac
from collections.abc import Container, Iterable, Mapping

from .profile import Digest


def sorted_names(names: Iterable[str]) -> list[str]:
    """Sorts by UTF-16 code unit as Java does, which differs from Python's order past U+FFFF."""
    ordered = sorted(names)
    if not "".join(ordered).isascii():
        ordered.sort(key=lambda name: name.encode("utf-16-be"))
    return ordered


def sign(params: Mapping[str, str], secret: str, digest: Digest, unsigned: Container[str] = ()) -> str:
    """Returns the signature of all the parameters but the unsigned ones."""
    text = "".join([name + params[name] for name in sorted_names(params) if name not in unsigned]).encode()
    key = secret.encode()
    if digest.startswith("hmac-"):
        return hmac.digest(key, text, digest.removeprefix("hmac-")).hex().upper()
    return hashlib.new(digest, key + text + key).hexdigest().upper()
