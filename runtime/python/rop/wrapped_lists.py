"""Lists that come as the one value of an object. Only an SDK whose gateway writes them so has this module."""

from typing import Any

from .schema import Type


def unwrap_list(node: dict[str, Any], item: Type) -> list[Any]:
    """Returns the items in an object, which is either a list's wrapper or a single item."""
    if len(node) > 1:
        return [node]
    key, inner = next(iter(node.items()), ("", []))
    if isinstance(inner, list):
        return inner
    if item.kind == "object" and key in item.layout.by_name:
        return [node]
    if inner is None:
        return []
    return [node if item.kind == "map" and not isinstance(inner, dict) else inner]
