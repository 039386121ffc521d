"""Goes through a method's pages, and fails rather than lose or repeat one. Only an SDK that pages has this module."""

import copy
import dataclasses
import hashlib
import json
from collections.abc import AsyncIterator, Callable, Iterator, Sequence
from contextlib import suppress
from typing import Any, Literal, NamedTuple

from .errors import BadValueError, UnreadableReplyError
from .json_form import from_argument
from .schema import Method, Type

_MAX_EMPTY_PAGES = 100

_Call = Callable[..., Any]


class Paging(NamedTuple):
    """How to fetch all the pages of a method.

    `param` and `size` list the wire names that lead into the request. The other paths lead into the result, and are
    attributes joined by dots.
    """

    kind: Literal["page", "offset", "cursor"]
    param: Sequence[str]
    first: int = 0
    size: Sequence[str] = ()
    default_size: int = 0
    items: str = ""
    next: str | None = None
    total: str | None = None
    more: str | None = None

    def iterate(self, call: _Call, method: Method[Any], arguments: Sequence[object], options: object) -> Iterator[Any]:
        pager = Pager(method, self, arguments)
        while not pager.is_done:
            yield from pager.read(call(method, pager.arguments, options))

    async def iterate_async(
        self, call: _Call, method: Method[Any], arguments: Sequence[object], options: object
    ) -> AsyncIterator[Any]:
        pager = Pager(method, self, arguments)
        while not pager.is_done:
            for item in pager.read(await call(method, pager.arguments, options)):
                yield item


class Pager:
    """One run through the pages. Until it `is_done`, `arguments` are those of the next call."""

    def __init__(self, method: Method[Any], paging: Paging, arguments: Sequence[object]) -> None:
        self.arguments: list[Any] = list(arguments)
        self.is_done: bool = False
        self._method = method
        self._paging = paging
        self._position = self._argument(paging.param)
        is_too_low = self._position is None or (type(self._position) is int and self._position < paging.first)
        if paging.kind != "cursor" and is_too_low:
            self._move_to(paging.first)
        self._size = (self._argument(paging.size) if paging.size else None) or paging.default_size
        self._count = self._position if paging.kind == "offset" else 0
        # An offset tells how many items were skipped, but a later page or a cursor doesn't.
        self._counts_all = paging.kind == "offset" or not self._position or self._position == paging.first
        self._total = 0
        self._looked_last = False
        self._empty_pages = 0
        self._digests: set[bytes] = set()
        self._cursors: set[object] = set()

    def read(self, page: object) -> Iterator[Any]:
        """Yields a page's items, and then prepares the next call or ends the run."""
        paging = self._paging
        items = _follow(page, paging.items) or []
        # Some gateways give 0 or -1 for a total that they didn't count.
        self._total = max(_follow(page, paging.total) or 0, 0) or self._total
        if items and (digest := _digest(items)) in self._digests:
            if not self._looked_last:
                raise self._unreadable("a page repeats an earlier one, so the gateway may be ignoring the parameter")
            self._finish()  # Some gateways answer with their last page for any page beyond it.
            return
        if items:
            self._digests.add(digest)
        yield from items
        self._count += len(items)
        self._empty_pages = 0 if items else self._empty_pages + 1
        more, cursor = _follow(page, paging.more), _follow(page, paging.next)
        self._looked_last = len(items) < self._size and not more
        if self._is_last(more, cursor):
            self._finish()
        else:
            self._move_to(self._next_position(len(items), cursor))

    def _is_last(self, more: bool | None, cursor: object) -> bool:
        # A count beyond the total shows that the total is wrong. A short page ends nothing, since gateways cap sizes.
        if more is False or 0 < self._total == self._count:
            return True
        return not more and (self._empty_pages > 0 or (self._paging.kind == "cursor" and not cursor))

    def _next_position(self, length: int, cursor: object) -> object:
        kind = self._paging.kind
        if kind == "cursor":
            self._cursors.add(self._position)
            if not cursor:
                raise self._unreadable("it says that there is more, but has no next cursor")
            if cursor in self._cursors:
                raise self._unreadable("it repeats a cursor, so the pages would never end")
        if kind == "offset" and not length:
            raise self._unreadable("it says that there is more, but the page is empty, so the offset can't advance")
        if self._empty_pages >= _MAX_EMPTY_PAGES:
            raise self._unreadable(f"it says that there is more, after {_MAX_EMPTY_PAGES} empty pages in a row")
        return cursor if kind == "cursor" else self._position + (1 if kind == "page" else length)

    def _finish(self) -> None:
        self.is_done = True
        if self._counts_all and self._count < self._total:
            advice = "If the total is an estimate, drop total from x-rop-paging"
            raise self._unreadable(f"the pages ended after {self._count} of {self._total} items. {advice}")

    def _unreadable(self, reason: str) -> UnreadableReplyError:
        return UnreadableReplyError(f"{self._method.name}: unreadable reply: {reason}", status=200)

    def _parameter(self, name: str) -> tuple[int, Type]:
        """Returns a parameter's place among the arguments, and its type."""
        return next((index, param.type) for index, param in enumerate(self._method.params) if param.name == name)

    def _argument(self, path: Sequence[str]) -> Any:
        index, of = self._parameter(path[0])
        with suppress(BadValueError):  # The first call reports a bad argument.
            self.arguments[index] = from_argument(self.arguments[index], of)
        value = self.arguments[index]
        for name in path[1:]:
            attribute, field = of.layout.by_name[name]
            value, of = getattr(value, attribute, None), field.type
        return value

    def _move_to(self, position: object) -> None:
        self._position = position
        index, of = self._parameter(self._paging.param[0])
        self.arguments[index] = _with_member(self.arguments[index], of, self._paging.param[1:], position)


def _with_member(value: object, of: Type, path: Sequence[str], member: object) -> object:
    """Returns a value with a member set at some depth. Objects on the way are copied, or made if they are missing."""
    if not path:
        return member
    if value is not None and not isinstance(value, of.layout.cls):
        return value  # The first call reports a bad argument.
    attribute, field = of.layout.by_name[path[0]]
    changed = of.layout.cls() if value is None else copy.copy(value)
    setattr(changed, attribute, _with_member(getattr(changed, attribute), field.type, path[1:], member))
    return changed


def _follow(value: Any, path: str | None) -> Any:
    if path is None:
        return None
    for name in filter(None, path.split(".")):
        value = None if value is None else getattr(value, name)
    return value


def _digest(items: list[Any]) -> bytes:
    def plain(value: Any) -> object:
        # A dataclass's repr leaves out its passwords, by which alone two items may differ.
        is_object = dataclasses.is_dataclass(value)
        return [getattr(value, field.name) for field in dataclasses.fields(value)] if is_object else repr(value)

    return hashlib.sha256(json.dumps(items, sort_keys=True, default=plain).encode()).digest()
