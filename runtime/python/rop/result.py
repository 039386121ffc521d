"""Finds the result in a reply, and tells it from a failure in a form that no profile knows."""

import re
from typing import Any

from .documents import EMPTY, Element
from .errors import BadValueError
from .locate import locate, members_of, status_of
from .profile import Profile, ReplyRules
from .read import has_field_of, items_of
from .schema import Method, Type

_STATUS_NAME = r"\A(?:code|msg|message|success)\Z|err"
_ERROR_NAME = r"(?:\A|_)err(?:ors?)?(?:\Z|_)"


def find_result(document: object, method: Method[Any], profile: Profile) -> object:
    """Returns the node of the result, and refuses a reply that can't be trusted to be a success."""
    rules, of = profile.reply, method.result
    holder, found = EMPTY, document
    if rules.result:
        holder, found = locate(document, rules.result, rules, lambda name: _is_no_envelope(name, method))
    if rules.status:
        if status_of(document, rules)[0] is EMPTY:
            raise BadValueError(f"has no {rules.status} to say whether the call succeeded")
        if found is EMPTY and of and any(_could_be_result(*member, of, rules) for member in members_of(holder)):
            raise BadValueError(f"has no {rules.result}, but has what may be the result elsewhere")
        return None if found is EMPTY else found
    if rules.result and found is not EMPTY:
        return found
    if _reports_failure(document) if of is None else _is_foreign(document, of, profile):
        raise BadValueError("is no result, and may be a failure in a form that is not known")
    return document


def has_field(of: Type | None, name: str) -> bool:
    return of is not None and of.kind == "object" and name in of.layout.by_name


def _is_no_envelope(name: str, method: Method[Any]) -> bool:
    """Simplified JSON has no envelope, but may have a field that is named like one."""
    return has_field(method.result, name) and not f"{method.name.replace('.', '_')}_response".endswith(name)


def _could_be_result(name: str, member: object, of: Type, rules: ReplyRules) -> bool:
    if member if isinstance(member, list) else members_of(member):
        return True
    known = (rules.status, rules.code, rules.message, rules.sub_code, rules.sub_message, rules.request_id)
    return has_field(of, name) and name not in known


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
    return [(name.lower(), member) for name, member in members_of(node)]
