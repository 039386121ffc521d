"""Signatures and URL paths that follow a gateway's templates. Only an SDK whose gateway has those has this module."""

import base64
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, NamedTuple

from .errors import BadValueError
from .signing import Signer

_CALL_PLACEHOLDERS = ("{secret}", "{pairs}", "{method}", "{method/}", "{methodIfPath}", "{version}", "{appKey}")
_PLAIN_PATH = re.compile(r"(?a)(/[\w~-]+(\.[\w~-]+)*)*/?")


class Templates(NamedTuple):
    """What is hashed, how the hash is written, and what a call adds to the URL's path."""

    text: str
    pair: str
    join: str = ""
    output: Literal["HEX", "hex", "base64"] = "HEX"
    path: str = ""


@dataclass(repr=False, kw_only=True)
class TemplateSigner(Signer):
    rules: Templates
    extra: Mapping[str, str] = field(default_factory=dict)
    """The values of further placeholders, by their names in braces."""

    def text(self, pairs: Iterable[tuple[str, str]]) -> str:
        rules = self.rules
        format_pair = _formatter(rules.pair, ("{name}", "{value}"))
        joined = rules.join.join([format_pair(name, value) for name, value in pairs])
        return self._fill(rules.text, self.method, self.secret, joined)

    def encode(self, signature: bytes) -> str:
        output = self.rules.output
        if output == "base64":
            return base64.b64encode(signature).decode("ascii")
        return signature.hex().upper() if output == "HEX" else signature.hex()

    def path(self) -> str:
        """Refuses a path that could lead anywhere but beneath the gateway's URL."""
        path = self._fill(self.rules.path, self.method.removeprefix("/"), "", "")
        if not _PLAIN_PATH.fullmatch(path):
            words = "words of ASCII letters, digits, _, - and ~ between single dots and slashes"
            raise BadValueError(f"has the path {path!r}, which is not {words}")
        return path

    def _fill(self, template: str, method: str, secret: str, pairs: str) -> str:
        as_path, if_path = method.removeprefix("/").replace(".", "/"), method if "/" in method else ""
        fill = _formatter(template, (*_CALL_PLACEHOLDERS, *self.extra))
        return fill(secret, pairs, method, as_path, if_path, self.version, self.app_key, *self.extra.values())


@cache
def _formatter(template: str, placeholders: tuple[str, ...]) -> Callable[..., str]:
    """Returns a function of the placeholders' values, none of which is taken for a placeholder itself."""
    return "".join(
        f"{{{placeholders.index(piece)}}}" if piece in placeholders else piece.replace("{", "{{").replace("}", "}}")
        for piece in re.split(r"(\{[^{}]*})", template)
    ).format
