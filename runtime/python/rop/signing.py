"""The signature of a call, and the path that it adds to the URL."""

import base64
import hashlib
import hmac
import operator
import re
from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import dataclass
from functools import cache

from .errors import BadValueError
from .profile import Digest, SignatureRules

_CALL_PLACEHOLDERS = ("{secret}", "{pairs}", "{method}", "{method/}", "{methodIfPath}", "{version}", "{appKey}")
_PLAIN_PATH = re.compile(r"(?a)(/[\w~-]+(\.[\w~-]+)*)*/?")


def sorted_names(names: Iterable[str]) -> list[str]:
    """Sorts by UTF-16 code unit as Java does, which differs from Python's order past U+FFFF."""
    ordered = sorted(names)
    if not "".join(ordered).isascii():
        ordered.sort(key=lambda name: name.encode("utf-16-be"))
    return ordered


def sign(params: Mapping[str, str], secret: str, digest: Digest, unsigned: Container[str] = ()) -> str:
    """Returns the signature, by the default rules, of all the parameters but the unsigned ones."""
    return Signer(secret, digest, SignatureRules()).sign(params, unsigned)


@dataclass(repr=False)
class Signer:
    """All that a signature and a path depend on, besides the parameters."""

    secret: str
    digest: Digest
    rules: SignatureRules
    method: str = ""
    version: str = ""
    app_key: str = ""

    def text(self, params: Mapping[str, str], unsigned: Container[str] = ()) -> str:
        """Returns what is hashed, which may hold the secret."""
        rules = self.rules
        pair = _formatter(rules.pair, ("{name}", "{value}"))
        pairs = rules.join.join([pair(name, params[name]) for name in sorted_names(params) if name not in unsigned])
        template = rules.text or ("{pairs}" if "-" in self.digest else "{secret}{pairs}{secret}")
        return self._fill(template, self.method, self.secret, pairs)

    def sign(self, params: Mapping[str, str], unsigned: Container[str] = ()) -> str:
        text, (scheme, _, name) = self.text(params, unsigned).encode(), self.digest.rpartition("-")
        if not scheme:
            signature = hashlib.new(name, text).digest()
        elif scheme == "hmac":
            signature = hmac.digest(self.secret.encode(), text, name)
        elif self.rules.with_key:
            signature = self.rules.with_key(self.secret, text)
        else:
            raise ValueError(f"the digest {self.digest} needs SignatureRules.with_key")
        if self.rules.output == "base64":
            return base64.b64encode(signature).decode("ascii")
        return signature.hex().upper() if self.rules.output == "HEX" else signature.hex()

    def path(self, template: str) -> str:
        """Returns what the call adds to the URL's path, and refuses one that could lead anywhere else."""
        path = self._fill(template, self.method.removeprefix("/"), "", "")
        if not _PLAIN_PATH.fullmatch(path):
            words = "words of ASCII letters, digits, _, - and ~ between single dots and slashes"
            raise BadValueError(f"has the path {path!r}, which is not {words}")
        return path

    def _fill(self, template: str, method: str, secret: str, pairs: str) -> str:
        as_path, if_path = method.removeprefix("/").replace(".", "/"), method if "/" in method else ""
        fill = _formatter(template, _CALL_PLACEHOLDERS)
        return fill(secret, pairs, method, as_path, if_path, self.version, self.app_key)


@cache
def _formatter(template: str, placeholders: tuple[str, ...]) -> Callable[..., str]:
    """Returns a function of the placeholders' values, none of which is taken for a placeholder itself."""
    if template == "{name}{value}":
        return operator.add  # The usual pair, and faster than format.
    return "".join(
        f"{{{placeholders.index(piece)}}}" if piece in placeholders else piece.replace("{", "{{").replace("}", "}}")
        for piece in re.split(r"(\{[^{}]*})", template)
    ).format
