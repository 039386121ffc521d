"""The signature of a call."""

import hashlib
import hmac
from collections.abc import Container, Iterable, Mapping
from dataclasses import dataclass

from .profile import Profile


def sorted_names(names: Iterable[str]) -> list[str]:
    """Sorts by UTF-16 code unit as Java does, which differs from Python's order past U+FFFF."""
    ordered = sorted(names)
    if not "".join(ordered).isascii():
        ordered.sort(key=lambda name: name.encode("utf-16-be"))
    return ordered


@dataclass(repr=False)
class Signer:
    """Signs the sorted names and values. The secret is an HMAC's key, and otherwise stands before and after them."""

    profile: Profile
    secret: str
    app_key: str = ""
    method: str = ""
    version: str = ""

    def sign(self, params: Mapping[str, str], unsigned: Container[str] = ()) -> str:
        pairs = [(name, params[name]) for name in sorted_names(params) if name not in unsigned]
        return self.encode(self.digest(self.text(pairs).encode()))

    def text(self, pairs: Iterable[tuple[str, str]]) -> str:
        """Returns what is hashed, which may hold the secret."""
        text = "".join([name + value for name, value in pairs])
        return text if "-" in self.profile.digest else self.secret + text + self.secret

    def digest(self, text: bytes) -> bytes:
        scheme, _, name = self.profile.digest.rpartition("-")
        if scheme not in ("", "hmac"):
            raise ValueError(f"the digest {self.profile.digest} needs a signer of its own")
        return hmac.digest(self.secret.encode(), text, name) if scheme else hashlib.new(name, text).digest()

    def encode(self, signature: bytes) -> str:
        return signature.hex().upper()

    def path(self) -> str:
        """Returns what the call adds to the URL's path."""
        return ""
