"""Tells a result from a failure in an unknown form, such as a proxy's, which would read as an empty success."""

import re
from collections.abc import Iterator

from .documents import Element, members_of
from .errors import BadValueError
from .profile import Profile
from .read import has_field_of, items_of
from .schema import Type

UNKNOWN_RESULT = (
    "has a result with none of its fields, so the reply may be a failure in an unknown form,"
    " or have its result at another depth than the spec says"
)

_STATUS_NAME = r"\A(?:code|msg|message|success)\Z|err"
_ERROR_NAME = r"(?:\A|_)err(?:ors?)?(?:\Z|_)"


def check_bare_result(document: object, of: Type | None, profile: Profile) -> None:
    """Raises if a reply that has no envelope to vouch for it can't be trusted to be a success."""
    if of is None:
        root = [(document.name, document)] if isinstance(document, Element) else []
        if any(_reports_failure(*member) for member in root + members_of(document)):
            raise BadValueError("reports a failure in a form that is not known")
        return
    for node, expected in unknown_objects(document, of, profile):
        if expected.layout.has_required or any(is_suspicious(*member) for member in members_of(node)):
            raise BadValueError(UNKNOWN_RESULT)


def unknown_objects(node: object, of: Type, profile: Profile) -> Iterator[tuple[object, Type]]:
    """Yields the result, or each of its items, that is an object with none of its type's fields."""
    if of.kind == "list" and of.item.kind == "object" and isinstance(node, dict):
        for item in items_of(node, of.item, profile):
            yield from unknown_objects(item, of.item, profile)
    elif of.kind == "object" and _has_no_field(node, of):
        yield node, of


def _has_no_field(node: object, of: Type) -> bool:
    if isinstance(node, Element):
        return not node.is_nil and not has_field_of(node, of)
    return node == [] or (isinstance(node, dict) and of.layout.by_name.keys().isdisjoint(node))


def is_suspicious(name: str, member: object) -> bool:
    """Whether an unknown member could be a failure's status, or could hold the real result."""
    if isinstance(member, dict) or members_of(member) or re.search(_STATUS_NAME, name.lower()):
        return True
    return isinstance(member, list) and any(map(members_of, member))


def _reports_failure(name: str, member: object) -> bool:
    """Asks for plain evidence, since a method with no result may answer with any status."""
    if name.lower() in ("success", "successful"):
        return member is False or getattr(member, "text", member) == "false"
    return bool(members_of(member) and re.search(_ERROR_NAME, name.lower()))
