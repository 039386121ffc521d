"""Follows a profile's paths through a reply."""

from collections.abc import Callable
from functools import cache

from .documents import EMPTY, Element
from .profile import ReplyRules, matcher
from .scalars import WHITE_SPACE


@cache
def _steps(path: str) -> list[tuple[str, Callable[[str], object]]]:
    return [(key, matcher(key)) for key in path.split(".") if key]


def locate(
    root: object, path: str, rules: ReplyRules, skip: Callable[[str], bool] | None = None
) -> tuple[object, object]:
    """Returns the last node that a path reaches into, and the value at its end. Either may be EMPTY.

    A key with a * must match one name alone, and never the start of the error's path or a name to skip.
    """
    holder, found = EMPTY, root
    for key, matches in _steps(path):
        error_key = rules.error.partition(".")[0]
        is_first, holder = holder is EMPTY, found
        if (
            is_first
            and isinstance(root, Element)
            and (root.name == key or root.name != error_key)
            and matches(root.name)
        ):
            continue  # An XML root may stand for the first key.
        fitting = [
            (name, member)
            for name, member in members_of(holder)
            if name == key or (matches(name) and name != error_key and not (skip and skip(name)))
        ]
        if len(dict(fitting)) != 1:
            return holder, EMPTY
        found = fitting[0][1] if len(fitting) == 1 else [member for _, member in fitting]
    return holder, found


def status_of(root: object, rules: ReplyRules) -> tuple[object, str]:
    """Returns the node that holds a reply's status, or EMPTY if it has none, and that status."""
    holder, status = locate(root, rules.status, rules)
    if isinstance(status, Element) and not status.is_nil and not members_of(status):
        status = status.text.strip(WHITE_SPACE) or None
    elif isinstance(status, bool):
        status = "true" if status else "false"
    return (holder, status.strip(WHITE_SPACE)) if isinstance(status, str) else (EMPTY, "")


def members_of(node: object) -> list[tuple[str, object]]:
    """Returns an object's members, or an element's attributes and children."""
    if isinstance(node, Element) and not node.is_nil:
        return [*node.attributes.items(), *((child.name, child) for child in node.children)]
    return list(node.items()) if isinstance(node, dict) else []
