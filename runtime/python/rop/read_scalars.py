"""Reads single values of a reply: any exact spelling is taken, and nothing is rounded."""

import base64
import math
import re
from contextlib import suppress
from datetime import datetime
from decimal import Decimal

from .classes import INTEGER_RANGES
from .documents import Number
from .errors import BadValueError
from .profile import Profile
from .scalars import MAX_EXPONENT, WHITE_SPACE
from .schema import Type
from .times import UNIX_FORMATS, date_pattern, in_standard_time, parse_xs_date_time

_NUMERAL = re.compile(r"[+-]?(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE]([+-]?[0-9]+))?")
_MYSQL_NO_TIME = re.compile(r"0000[-/]?00[-/]?00(?:0*$|[ T])")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}
_INT64_DIGITS = 19


def read_scalar(written: str, of: Type, profile: Profile) -> object:
    """Returns the value of a text, or None if it is blank and can't be a string or bytes."""
    kind = of.kind
    if kind == "string":
        return str(written)
    text = written.strip(WHITE_SPACE)
    if kind == "bytes":
        return _bytes(text, is_number=isinstance(written, Number))
    if not text:
        return None
    if kind in INTEGER_RANGES:
        return _integer(text, kind)
    if kind == "double":
        if not _NUMERAL.fullmatch(text) or math.isinf(number := float(text)):
            raise BadValueError("is not a number that a double can hold")
        return number
    if kind == "decimal":
        return _decimal(text)
    if kind == "bool":
        if text.lower() not in _BOOLEANS:
            raise BadValueError("is not true or false")
        return _BOOLEANS[text.lower()]
    if _MYSQL_NO_TIME.match(text):
        return None
    at = _time(text, of, profile, is_number=isinstance(written, Number))
    if kind == "date":
        return at.date()
    # An offset with seconds, which some zones once had, gives way to standard time, since few formats can hold it.
    return in_standard_time(at, profile) if (offset := at.utcoffset()) and offset.seconds % 60 else at


def _decimal(text: str) -> Decimal:
    numeral = _NUMERAL.fullmatch(text)
    if not numeral:
        raise BadValueError("is not a number")
    if numeral[1] and abs(float(numeral[1])) > MAX_EXPONENT:
        raise BadValueError(f"has an exponent beyond {MAX_EXPONENT}")
    number = Decimal(text)
    return number or number.copy_abs()


def _integer(text: str, kind: str) -> int:
    if len(text) <= _INT64_DIGITS and text.isascii() and text.isdigit():
        whole = int(text)
    else:
        number = _decimal(text)
        if number and number.adjusted() >= _INT64_DIGITS:
            raise BadValueError(f"does not fit an {kind}")
        whole = int(number)
        if whole != number:
            raise BadValueError("is not an integer")
    if whole not in INTEGER_RANGES[kind]:
        raise BadValueError(f"does not fit an {kind}")
    return whole


def _bytes(text: str, *, is_number: bool) -> bytes:
    text = re.sub(f"[{WHITE_SPACE}]", "", text)
    digits = text.rstrip("=")
    padded = digits + "=" * (-len(digits) % 4)
    if is_number or text not in (digits, padded) or (text != padded and text.isdigit()):
        raise BadValueError("is not base64")
    try:
        return base64.b64decode(padded, validate=True)
    except ValueError:
        raise BadValueError("is not base64") from None


def _time(text: str, of: Type, profile: Profile, *, is_number: bool) -> datetime:
    """Tries each form of a time. The result keeps an offset that the text has."""
    at = _time_in(of.date_format, text, profile) if of.date_format else None
    if not is_number or profile.date_format in UNIX_FORMATS:
        at = at or _time_in(profile.date_format, text, profile) or parse_xs_date_time(text)
    at = at or _time_in("unix-ms", text, profile)
    if at is None:
        raise BadValueError("is not a time in any known format, in the years 1 to 9999")
    return at if at.tzinfo else profile.zone.from_wall_clock(at)


def _time_in(form: str, text: str, profile: Profile) -> datetime | None:
    if form not in UNIX_FORMATS:
        return date_pattern(form).parse(text)
    with suppress(BadValueError, OverflowError):
        return profile.zone.time_at(_integer(text, "int64") * UNIX_FORMATS[form])
    return None
