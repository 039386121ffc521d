"""JSON as a request carries it, the same to the byte in every language."""

import json
from collections.abc import Mapping
from typing import Any

from .profile import Profile
from .scalars import scalar_text, scalar_type_of
from .schema import Type
from .signing import sorted_names
from .times import COUNTS, own_time_format, time_text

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
    form = own_time_format(of.date_format, profile) if of.kind == "datetime" else of.date_format
    if of.kind == "datetime" and not form and not profile.nested_as_json:
        return time_text(value, "unix-ms", profile)
    text = scalar_text(value, of, profile)
    return _quote(text) if of.kind in ("string", "datetime", "date", "bytes") and form not in COUNTS else text
