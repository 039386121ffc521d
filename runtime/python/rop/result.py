"""Finds the result in a reply, and tells it from a failure in a form that no profile knows."""

import re
from typing import Any

from .documents import Element
from .profile import Profile
from .read import has_field_of, items_of
from .schema import Method, Type

_SUFFIX = "_response"
_STATUS_NAME = r"\A(?:code|msg|message|success)\Z|err"
_ERROR_NAME = r"(?:\A|_)err(?:ors?)?(?:\Z|_)"


def find_result(document: object, method: Method[Any], profile: Profile) -> tuple[object, bool]:
    """Returns the node of the result, and whether it seems to be a failure instead."""
    if profile.enveloped and isinstance(document, Element) and document.name.endswith(_SUFFIX):
        return document, False
    if profile.enveloped and isinstance(document, dict):
        keys = [key for key in document if _is_envelope(key, method)]
        if len(keys) == 1:
            return document[keys[0]], False
    of = method.result
    return document, _reports_failure(document) if of is None else _is_foreign(document, of, profile)


def _is_envelope(key: str, method: Method[Any]) -> bool:
    if not key.endswith(_SUFFIX) or key == "error_response":
        return False
    is_field = method.result is not None and method.result.kind == "object" and key in method.result.layout.by_name
    return not is_field or (method.name.replace(".", "_") + _SUFFIX).endswith(key)


def _is_foreign(node: object, of: Type, profile: Profile) -> bool:
    """Whether a node would read as an empty success, though it seems to be something else."""
    if of.kind == "list" and of.item.kind == "object" and isinstance(node, dict):
        return any(_is_foreign(item, of.item, profile) for item in items_of(node, of.item, profile))
    if of.kind != "object":
        return False
    if isinstance(node, Element):
        if node.is_nil or has_field_of(node, of):
            return False
    elif node != [] and not (isinstance(node, dict) and of.layout.by_name.keys().isdisjoint(node)):
        return False
    return any(field.required for _, field in of.layout.fields) or any(
        isinstance(member, dict) or _members(member) or re.search(_STATUS_NAME, name) for name, member in _members(node)
    )


def _reports_failure(document: object) -> bool:
    """Asks for plain evidence, since a method with no result may answer with any status."""
    members = _members(document)
    if members and isinstance(document, Element) and re.search(_ERROR_NAME, document.name.lower()):
        return True
    return any(
        (re.search(_ERROR_NAME, name) and _members(member))
        or (name in ("success", "successful") and (member is False or getattr(member, "text", member) == "false"))
        for name, member in members
    )


def _members(node: object) -> list[tuple[str, object]]:
    """Returns an object's members, or an element's attributes and children, with their names in lower case."""
    members: list[tuple[str, object]] = list(node.items()) if isinstance(node, dict) else []
    if isinstance(node, Element) and not node.is_nil:
        members = [*node.attributes.items(), *((child.name, child) for child in node.children)]
    return [(name.lower(), member) for name, member in members]
