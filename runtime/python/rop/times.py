"""Times as text. Nothing here depends on the machine's zone or locale."""

import re
from datetime import date, datetime, timedelta, timezone
from functools import cache

from .errors import BadValueError
from .profile import Profile

DAY_FORMAT = "yyyy-MM-dd"

_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_MILLISECOND = timedelta(milliseconds=1)
_UNITS = ("yyyy", "MM", "dd", "HH", "mm", "ss", "SSS")
_TOKEN = r"(?s)yyyy|MM|dd|HH|mm|ss|SSS|''|'(?:[^']|'')*'|."
_XS_DATE_TIME = r"(?a)(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d):(\d\d)(?:\.(\d+))?)?(Z|([+-])(\d\d):?([0-5]\d))?"
_WIDEST_OFFSET = timedelta(hours=14)


class DatePattern:
    """A Java pattern of yyyy, MM, dd, HH, mm, ss, SSS and literals."""

    def __init__(self, pattern: str) -> None:
        self._template = ""
        self._expression = ""
        self._units: list[int] = []
        for token in re.findall(_TOKEN, pattern):
            if token in _UNITS:
                self._units.append(_UNITS.index(token))
                self._template += f"{{{self._units[-1]}:0{len(token)}}}"
                self._expression += f"([0-9]{{{len(token)}}})"
            else:
                literal = (token[1:-1] if len(token) > 2 else token).replace("''", "'")
                self._template += literal.replace("{", "{{").replace("}", "}}")
                self._expression += re.escape(literal)

    def format(self, at: datetime) -> str:
        return self._template.format(at.year, at.month, at.day, at.hour, at.minute, at.second, at.microsecond // 1000)

    def parse(self, text: str, zone: timezone) -> datetime | None:
        match = re.fullmatch(self._expression, text)
        if not match:
            return None
        values = [1970, 1, 1, 0, 0, 0, 0]
        for unit, digits in zip(self._units, match.groups(), strict=True):
            values[unit] = int(digits)
        year, month, day, hour, minute, second, millisecond = values
        try:
            return datetime(year, month, day, hour, minute, second, millisecond * 1000, zone)
        except ValueError:
            return None


date_pattern = cache(DatePattern)


def in_platform_zone(at: datetime, profile: Profile) -> datetime:
    offset = at.utcoffset()
    if offset is None:
        raise BadValueError("is a naive datetime, which could mean any instant: give it a tzinfo")
    try:
        # astimezone passes through UTC, and so overflows for some times that the platform's zone can hold.
        return at.replace(tzinfo=timezone(profile.utc_offset)) + (profile.utc_offset - offset)
    except OverflowError:
        raise BadValueError("is outside the years 1 to 9999") from None


def time_text(at: datetime, own_format: str, profile: Profile) -> str:
    return date_pattern(own_format or profile.date_format).format(in_platform_zone(at, profile))


def date_text(day: date, own_format: str) -> str:
    return date_pattern(own_format or DAY_FORMAT).format(datetime(day.year, day.month, day.day))


def unix_millis(at: datetime) -> int:
    return (at - _EPOCH) // _MILLISECOND


def xs_date_time(at: datetime, profile: Profile) -> str:
    local = in_platform_zone(at, profile)
    return local.isoformat(timespec="milliseconds" if local.microsecond >= 1000 else "seconds")


def timestamp(now: datetime, profile: Profile) -> str:
    if profile.timestamp == "unix":
        return str(unix_millis(now) // 1000)
    if profile.timestamp == "unix-ms":
        return str(unix_millis(now))
    return time_text(now, profile.timestamp, profile)


def parse_time(text: str, own_format: str, profile: Profile) -> datetime | None:
    """Tries each written form of a time. The result keeps an offset that the text has."""
    zone = timezone(profile.utc_offset)
    return (
        (date_pattern(own_format).parse(text, zone) if own_format else None)
        or date_pattern(profile.date_format).parse(text, zone)
        or _parse_xs_date_time(text, zone)
    )


def from_unix_millis(millis: int, profile: Profile) -> datetime:
    try:
        return in_platform_zone(_EPOCH, profile) + millis * _MILLISECOND
    except OverflowError:
        raise BadValueError("is outside the years 1 to 9999") from None


def _parse_xs_date_time(text: str, zone: timezone) -> datetime | None:
    match = re.fullmatch(_XS_DATE_TIME, text)
    if not match:
        return None
    year, month, day, hour, minute, second = (int(digits or 0) for digits in match.groups()[:6])
    fraction, has_offset, sign, hours, minutes = match.groups(default="")[6:]
    try:
        if has_offset:
            offset = timedelta(hours=int(hours or 0), minutes=int(minutes or 0))
            if offset > _WIDEST_OFFSET:
                return None
            zone = timezone(-offset if sign == "-" else offset)
        return datetime(year, month, day, hour, minute, second, int(fraction[:6].ljust(6, "0")), zone)
    except ValueError:
        return None
