"""JSON as a request carries it, the same to the byte in every language."""

import json
from collections.abc import Mapping
from typing import Any

from .profile import Profile
from .scalars import scalar_text, scalar_type_of
from .schema import Type
from .signing import sorted_names
from .times import UNIX_FORMATS, own_time_format, time_text

quote = json.JSONEncoder(ensure_ascii=False).encode


def write_json(value: Any, of: Type, profile: Profile) -> str:
    if value is None:
        return "null"
    if of.kind == "any":
        of = scalar_type_of(value) or of
    if of.is_scalar:
        return _scalar(value, of, profile)
    if of.kind == "object":
        members = {
            field.name: write_json(member, field.type, profile)
            for attribute, field in of.layout.fields
            if (member := getattr(value, attribute)) is not None or field.nullable
        }
        return json_object(members, sort=profile.sorted_fields)
    if isinstance(value, Mapping):
        return json_object({key: write_json(item, of.item, profile) for key, item in value.items()})
    return "[" + ",".join([write_json(item, of.item, profile) for item in value]) + "]"


def json_object(members: Mapping[str, str], *, sort: bool = True) -> str:
    """Joins members whose values are JSON already."""
    names = sorted_names(members) if sort else members
    return "{" + ",".join([f"{quote(name)}:{members[name]}" for name in names]) + "}"


def _scalar(value: Any, of: Type, profile: Profile) -> str:
    form = own_time_format(of.date_format, profile) if of.kind == "datetime" else of.date_format
    if of.kind == "datetime" and not form and not profile.nested_as_json:
        return time_text(value, "unix-ms", profile)
    text = scalar_text(value, of, profile)
    return quote(text) if of.kind in ("string", "datetime", "date", "bytes") and form not in UNIX_FORMATS else text
