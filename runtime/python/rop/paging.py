"""Goes from one page of a method to the next."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from .errors import UnreadableReplyError
from .schema import Method


@dataclass(frozen=True)
class Paging:
    """How to fetch all the pages of a method. `param` is a wire name, and a path is attributes joined by dots."""

    kind: Literal["page", "offset", "cursor"]
    param: str
    first: int = 0
    items: str = ""
    next: str | None = None
    total: str | None = None
    more: str | None = None


class Pager:
    """One run through the pages. `arguments` are those of the next call."""

    def __init__(self, method: Method[Any], paging: Paging, arguments: Sequence[object]) -> None:
        self.arguments: list[Any] = list(arguments)
        self._name = method.name
        self._paging = paging
        self._index = [param.name for param in method.params].index(paging.param)
        start = self.arguments[self._index]
        if paging.kind != "cursor" and (start is None or (type(start) is int and start < paging.first)):
            start = self.arguments[self._index] = paging.first
        self._count = start if paging.kind == "offset" else 0
        self._cursors: set[object] = set()

    def items(self, page: object) -> list[Any]:
        return _at(page, self._paging.items) or []

    def advance(self, page: object) -> bool:
        """Returns whether there is another page to call for."""
        paging, size = self._paging, len(self.items(page))
        self._count += size
        # Some gateways give 0 or -1 for a total that they didn't count.
        if not size or _at(page, paging.more) is False or 0 < (_at(page, paging.total) or 0) <= self._count:
            return False
        if paging.kind != "cursor":
            self.arguments[self._index] += 1 if paging.kind == "page" else size
            return True
        self._cursors.add(self.arguments[self._index])
        cursor = self.arguments[self._index] = _at(page, paging.next)
        if cursor and cursor in self._cursors:
            text = f"{self._name}: unreadable reply: it repeats a cursor, so the pages would never end"
            raise UnreadableReplyError(text, status=200)
        return bool(cursor)


def _at(value: Any, path: str | None) -> Any:
    if path is None:
        return None
    for name in filter(None, path.split(".")):
        value = None if value is None else getattr(value, name)
    return value
