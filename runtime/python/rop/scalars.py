"""The text of single values in a request."""

import base64
import math
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from . import schema
from .errors import BadValueError
from .profile import Profile
from .schema import Type
from .times import date_text, time_text

MAX_EXPONENT = 1000

# The gateway goes by Java's white space, which unlike Python's leaves out U+0085 and the no-break spaces.
WHITE_SPACE = (
    "\t\n\v\f\r\x1c\x1d\x1e\x1f \u1680\u2000\u2001\u2002\u2003\u2004\u2005\u2006"
    "\u2008\u2009\u200a\u2028\u2029\u205f\u3000"
)

# A bool is an int too, and a datetime a date, so the order matters.
_GENERIC_SCALARS: tuple[tuple[type | tuple[type, ...], Type], ...] = (
    (str, schema.STRING),
    (bool, schema.BOOL),
    ((int, Decimal), schema.DECIMAL),
    (float, schema.DOUBLE),
    (datetime, schema.DATETIME),
    (date, schema.DATE),
    ((bytes, bytearray), schema.BYTES),
)


def is_blank(text: str) -> bool:
    """Whether a text is empty or all white space."""
    return not text.strip(WHITE_SPACE)


def scalar_type_of(value: object) -> Type | None:
    """Returns the type that a free-form value is sent as, if it is a scalar."""
    for classes, scalar in _GENERIC_SCALARS:
        if isinstance(value, classes):
            return scalar
    return None


def scalar_text(value: Any, of: Type, profile: Profile) -> str:
    """Returns the text of a value that has passed the checks for its type."""
    # The unbound methods ignore how a subclass, such as an enum, prints itself.
    match of.kind:
        case "string":
            return str.__str__(value)
        case "bool":
            return "true" if value else "false"
        case "int32" | "int64":
            return int.__repr__(value)
        case "double" | "decimal":
            return _double_text(value) if isinstance(value, float) else _decimal_text(Decimal(value))
        case "datetime":
            return time_text(value, of.date_format, profile)
        case "date":
            return date_text(value, of.date_format, profile)
        case _:
            return base64.b64encode(value).decode("ascii")


def _double_text(value: float) -> str:
    if not math.isfinite(value):
        raise BadValueError("is not a finite number")
    return format(Decimal(float.__repr__(value)), "f").removesuffix(".0")


def _decimal_text(value: Decimal) -> str:
    exponent = value.as_tuple().exponent
    if not isinstance(exponent, int):
        raise BadValueError("is not a finite number")
    if abs(exponent) > MAX_EXPONENT:
        raise BadValueError(f"has an exponent beyond {MAX_EXPONENT}")
    return format(value or value.copy_abs(), "f")
