"""Converts between the harness's values and an SDK's."""

import base64
import dataclasses
import json
import re
from collections.abc import Callable
from datetime import date, datetime
from decimal import Decimal
from enum import Enum
from typing import Any


def build(sdk: Any, value: dict[str, Any]) -> Any:
    text = value.get("text", "")
    match value["kind"]:
        case "string":
            return text + "\ud800" if value.get("broken") else text
        case "bool":
            return text == "true"
        case "int32" | "int64":
            return int(text)
        case "double":
            return float(text)
        case "decimal":
            return Decimal(text)
        case "datetime":
            # Python 3.10 reads no Z, and only three or six decimals.
            padded = re.sub(r"\.\d+", lambda fraction: fraction[0].ljust(7, "0"), text)
            return datetime.fromisoformat(padded.replace("Z", "+00:00"))
        case "date":
            return date.fromisoformat(text)
        case "bytes":
            return base64.b64decode(text)
        case "enum":
            return getattr(sdk.types, value["type"])(text if value["base"] == "string" else int(text))
        case "file":
            return sdk.Upload(base64.b64decode(text), type=value.get("type"))
        case "object":
            return getattr(sdk.types, value["type"])(**build_fields(sdk, value))
        case "list":
            return [build(sdk, item) for item in value.get("items") or []]
        case "map":
            return {entry["key"]: build(sdk, entry["value"]) for entry in value.get("entries") or []}
        case _:
            return json.loads(text, parse_float=Decimal)


def build_fields(sdk: Any, value: dict[str, Any]) -> dict[str, Any]:
    return {name: build(sdk, field) for name, field in (value.get("fields") or {}).items()}


def report(value: Any) -> dict[str, Any] | None:
    """Gives a value under the kinds that its type stands for."""
    if value is None:
        return None
    if isinstance(value, Enum):
        kinds = {str: "enum-string", int: "enum-int32 enum-int64"}.get(type(value.value), "other")
        return {kinds: str(value.value)}
    if dataclasses.is_dataclass(value):
        return {"object": {field.name: report(getattr(value, field.name)) for field in dataclasses.fields(value)}}
    kinds, content = READINGS.get(type(value), ("other", repr))
    return {kinds: content(value)}


def report_entries(entries: dict[Any, Any]) -> dict[str, Any]:
    if not all(type(key) is str for key in entries):
        raise TypeError(f"a map's keys are not all strings: {entries!r}")
    return {key: report(item) for key, item in entries.items()}


READINGS: dict[type, tuple[str, Callable[[Any], object]]] = {
    str: ("string", str),
    bool: ("bool", bool),
    int: ("int32 int64 number", str),
    float: ("double", str),
    Decimal: ("decimal number", lambda number: format(number, "f")),
    datetime: ("datetime", datetime.isoformat),
    date: ("date", date.isoformat),
    bytes: ("bytes", lambda content: base64.b64encode(content).decode()),
    list: ("list", lambda items: [report(item) for item in items]),
    dict: ("map", report_entries),
}
