"""Values as the plain data of JSON, and dicts and strings that stand for typed arguments."""

import math
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from datetime import date, timedelta, timezone
from decimal import Decimal
from functools import partial
from typing import Any

from .classes import check_class, entries_of
from .errors import BadValueError
from .profile import ROP
from .read_scalars import read_scalar
from .scalars import scalar_text, scalar_type_of
from .schema import Layout, Type
from .times import WIDEST_OFFSET, check_aware, parse_xs_date_time

_NUMBERS = ("int32", "int64", "double", "decimal")


def to_json(value: Any, of: Type) -> Any:
    """Returns plain data, except that a free-form number may be a Decimal."""
    if of.kind == "any":
        if value is None or isinstance(value, int) or (isinstance(value, Decimal) and value.is_finite()):
            return value
        of = scalar_type_of(value) or of
    check_class(value, of)
    if of.kind == "object":
        members = {}
        for attribute, field in of.layout.fields:
            try:
                if (member := getattr(value, attribute)) is not None:
                    members[field.name] = to_json(member, field.type)
            except BadValueError as fault:
                fault.in_field(field.name)
                raise
        return members
    if not of.is_scalar:
        return _convert_items(value, of, to_json)
    if of.kind == "datetime":
        offset = check_aware(value)
        is_writable = not offset % timedelta(minutes=1) and abs(offset) <= WIDEST_OFFSET
        return (value if is_writable else value.astimezone(timezone.utc)).isoformat()
    if of.kind == "date":
        return value.isoformat()
    text = scalar_text(value, of, ROP)
    return int(text) if of.kind in ("int32", "int64") else value if of.kind in ("bool", "double") else text


def from_argument(value: Any, of: Type) -> Any:
    """Turns dicts into objects and strings into decimals. The checks judge everything else."""
    may_change = value is not None and of.leaf.kind in ("object", "decimal")
    return from_json(value, of, is_argument=True) if may_change else value


def from_json(value: Any, of: Type, *, is_argument: bool = False) -> Any:
    """Reads the JSON form, in which any value may be typed already."""
    if of.kind == "any" and (is_argument or value is None):
        return value
    if of.kind == "object" and isinstance(value, Mapping):
        return _object(value, of.layout, is_argument=is_argument)
    if of.kind == "any" and scalar_type_of(value):
        return Decimal(repr(value)) if isinstance(value, float) and math.isfinite(value) else value
    # A float is how json.loads gives a decimal, but in an argument it may be the result of inexact sums.
    if of.is_scalar and not (is_argument and isinstance(value, float)):
        value = _scalar(value, of)
    check_class(value, of)
    if of.is_scalar or of.kind == "object":
        return of.cls()(value) if of.is_scalar and of.cls else value
    return _convert_items(value, of, partial(from_json, is_argument=is_argument))


def _object(members: Mapping[Any, Any], layout: Layout, *, is_argument: bool) -> object:
    # One field's wire name can be another's attribute, and an argument is typed by attributes.
    names = layout.by_attribute
    if not (is_argument and members.keys() <= names.keys()):
        names = names | layout.by_name
    values = {}
    for key, member in members.items():
        try:
            if key not in names:
                raise BadValueError(f"is not a field of {layout.cls.__name__}")
            attribute, field = names[key]
            if attribute in values:
                raise BadValueError("is given under both of its names")
            values[attribute] = None if member is None else from_json(member, field.type, is_argument=is_argument)
        except BadValueError as fault:
            fault.in_field(key)
            raise
    return layout.cls(**values)


def _scalar(value: object, of: Type) -> object:
    if of.kind in _NUMBERS and type(value) in (int, float, Decimal):
        value = str(Decimal(value) if type(value) is int else value)
    if not isinstance(value, str) or of.kind in ("string", "bool"):
        return value
    if of.kind == "datetime":
        if (at := parse_xs_date_time(value)) and at.tzinfo:
            return at
        raise BadValueError("is not a time with an offset, such as 2026-01-02T03:04:05+08:00")
    if of.kind == "date":
        if re.fullmatch(r"\d{4}-\d\d-\d\d", value):
            with suppress(ValueError):
                return date.fromisoformat(value)
        raise BadValueError("is not a date such as 2026-01-02")
    if (scalar := read_scalar(value, of, ROP)) is None:
        raise BadValueError("is not a number")
    return scalar


def _convert_items(items: object, of: Type, convert: Callable[[Any, Type], Any]) -> Any:
    converted = {}
    for key, item in entries_of(items):
        try:
            if item is None and of.item.kind != "any":
                raise BadValueError("is None")
            converted[key] = convert(item, of.item)
        except BadValueError as fault:
            fault.in_item(key)
            raise
    return converted if isinstance(items, Mapping) else list(converted.values())
