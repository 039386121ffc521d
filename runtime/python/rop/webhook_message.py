"""A notification as it came, and the values in it. Only an SDK whose spec has webhooks has this module."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Protocol, TypeVar
from urllib.parse import parse_qsl

from .documents import Element, json_decoder, members_of, parse, parse_json
from .errors import BadValueError, RopError

_Value = TypeVar("_Value")


class WebhookError(RopError):
    """A notification that must not be acted on, or acknowledged. The text names the cause, and holds no secret."""


class Headers(Protocol):
    """A mapping, or a framework's own headers, in which a name may come more than once."""

    def items(self) -> Iterable[tuple[str, str]]: ...


class Message:
    """A request from the platform. Once it is verified, `pairs` and `body` hold only what was signed."""

    def __init__(self, url: str, headers: Headers) -> None:
        self.url = url
        self.pairs: dict[str, str] = {}
        self.body = ""
        self._headers: dict[str, list[str]] = {}
        for name, text in headers.items():
            self._headers.setdefault(name.lower(), []).append(text)

    def header(self, name: str) -> str:
        """Joins the values of a repeated header, as a proxy may, so that none of them passes for the only one."""
        return ", ".join(self._headers.get(name.lower(), ()))

    def items(self) -> list[object]:
        """Returns each event's part of the body, whose first character tells its format: no content type is signed."""
        start = self.body.lstrip("\ufeff \t\r\n")
        if not start:
            return [self.pairs]
        if start[0] == "<":
            return [parse(start.encode(), "")]
        root = parse_json(start, _JSON) if start[0] in "{[" else unique(decode_form(self.body))
        return root if isinstance(root, list) else [root]

    def find(self, place: str, item: object = None) -> object:
        """Returns the value at a place, which is `header:NAME`, or else a pair's name, or else a path in the item."""
        if not place:
            return None
        if place.startswith("header:"):
            return self.header(place.removeprefix("header:"))
        if place in self.pairs:
            return self.pairs[place]
        for key in place.split("."):
            item = next((member for name, member in members_of(item) if name == key), None)
        return item

    def text(self, place: str, item: object = None) -> str:
        return _text_of(self.find(place, item))


def decode_form(encoded: str) -> list[tuple[str, str]]:
    return parse_qsl(encoded, keep_blank_values=True, errors="strict")


def unique(pairs: Iterable[tuple[str, _Value]]) -> dict[str, _Value]:
    """Refuses a name that comes twice, since another reader of the message might take the other value."""
    members: dict[str, _Value] = {}
    for name, value in pairs:
        if name in members:
            raise WebhookError(f"the name {name[:40]!r} is repeated in the notification")
        members[name] = value
    return members


def unwrap_json(data: object) -> object:
    """Returns the object or the list that some senders put in a string. Any other data stays as it is."""
    if (text := _text_of(data)).lstrip().startswith(("{", "[")):
        with suppress(BadValueError):
            return parse_json(text, _JSON)
    return data


def _text_of(node: object) -> str:
    """Returns a scalar as it was written, and no text for anything else."""
    if isinstance(node, Element):
        return "" if node.children or node.is_nil else node.text
    if isinstance(node, bool):
        return "true" if node else "false"
    return str(node) if isinstance(node, str) else ""


_JSON = json_decoder(object_pairs_hook=unique)
