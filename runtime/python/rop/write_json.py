"""JSON as a request carries it, the same to the byte in every language."""

import json
from collections.abc import Mapping
from typing import Any

from .profile import Profile
from .scalars import scalar_text, scalar_type_of
from .schema import Type
from .signing import sorted_names
from .times import unix_millis

_quote = json.JSONEncoder(ensure_ascii=False).encode


def write_json(value: Any, of: Type, profile: Profile) -> str:
    if value is None:
        return "null"
    if of.kind == "any":
        of = scalar_type_of(value) or of
    if of.is_scalar:
        return _scalar(value, of, profile)
    if of.kind == "object":
        members = [(field.name, getattr(value, attribute), field.type) for attribute, field in of.layout.fields]
        members = [member for member in members if member[1] is not None]
    elif isinstance(value, Mapping):
        members = [(key, value[key], of.item) for key in sorted_names(value)]
    else:
        return "[" + ",".join([write_json(item, of.item, profile) for item in value]) + "]"
    return "{" + ",".join([f"{_quote(name)}:{write_json(item, kind, profile)}" for name, item, kind in members]) + "}"


def _scalar(value: Any, of: Type, profile: Profile) -> str:
    if of.kind == "datetime" and not of.date_format and not profile.nested_as_json:
        return str(unix_millis(value))
    text = scalar_text(value, of, profile)
    return _quote(text) if of.kind in ("string", "datetime", "date", "bytes") else text
