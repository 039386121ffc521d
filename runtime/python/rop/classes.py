"""Which Python classes stand for which of the platform's types."""

from collections.abc import Iterable, Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from .errors import BadValueError
from .schema import Type

INTEGER_RANGES = {"int32": range(-(2**31), 2**31), "int64": range(-(2**63), 2**63)}

# Each kind has the classes that it takes, the subclasses of those that it doesn't, and its name in errors.
_CLASSES: dict[str, tuple[Any, Any, str]] = {
    "string": (str, (), "a str"),
    "bool": (bool, (), "a bool"),
    "int32": (int, bool, "an int"),
    "int64": (int, bool, "an int"),
    "double": ((float, int), bool, "a float"),
    "decimal": ((Decimal, int), bool, "a Decimal"),
    "datetime": (datetime, (), "a datetime"),
    "date": (date, datetime, "a date"),
    "bytes": ((bytes, bytearray), (), "bytes"),
    "list": (Sequence, (str, bytes, bytearray), "a list"),
    "map": (Mapping, (), "a mapping"),
}


def check_class(value: object, of: Type) -> None:
    if of.kind in _CLASSES:
        taken, excepted, name = _CLASSES[of.kind]
        if not isinstance(value, taken) or isinstance(value, excepted):
            raise BadValueError(f"must be {name}, not {type(value).__name__}")
    elif of.kind == "object" and not isinstance(value, cls := of.layout.cls):
        raise BadValueError(f"must be an instance of {cls.__name__}, not {type(value).__name__}")


def check_text(text: object, path: str = "") -> str:
    if type(text) is str and text.isascii():
        return text
    if not isinstance(text, str):
        raise BadValueError(f"must be a str, not {type(text).__name__}", path)
    try:
        text.encode()
    except UnicodeEncodeError:
        raise BadValueError("holds a lone surrogate, which is not valid Unicode", path) from None
    return str.__str__(text)


def entries_of(items: object) -> Iterable[tuple[object, Any]]:
    """Returns the keys and values of a mapping, or the indexes and items of a list."""
    if not isinstance(items, Mapping):
        if not isinstance(items, Sequence):
            raise BadValueError(f"must be a scalar, a list or a mapping, not {type(items).__name__}")
        return enumerate(items)
    for key in items:
        if not isinstance(key, str):
            raise BadValueError(f"must have str keys, not {type(key).__name__}")
    return items.items()
