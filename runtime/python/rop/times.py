"""Times as text. Nothing here depends on the machine's zone or locale."""

import re
from bisect import bisect_right
from datetime import date, datetime, timedelta, timezone
from functools import cache

from .errors import BadValueError
from .profile import Profile

DAY_FORMAT = "yyyy-MM-dd"
COUNTS = {"unix": timedelta(seconds=1), "unix-ms": timedelta(milliseconds=1)}
"""The date formats that count from 1970, with their units."""

_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_WALL_EPOCH = datetime(1970, 1, 1)
_UNITS = ("yyyy", "MM", "dd", "HH", "mm", "ss", "SSS")
_TOKEN = r"(?s)yyyy|MM|dd|HH|mm|ss|SSS|''|'(?:[^']|'')*'|."
_XS_DATE_TIME = r"(?a)(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d):(\d\d)(?:\.(\d+))?)?(Z|([+-])(\d\d):?([0-5]\d))?"
WIDEST_OFFSET = timedelta(hours=14)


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

    def parse(self, text: str) -> datetime | None:
        match = re.fullmatch(self._expression, text)
        if not match:
            return None
        values = [1970, 1, 1, 0, 0, 0, 0]
        for unit, digits in zip(self._units, match.groups(), strict=True):
            values[unit] = int(digits)
        year, month, day, hour, minute, second, millisecond = values
        try:
            return datetime(year, month, day, hour, minute, second, millisecond * 1000)
        except ValueError:
            return None


date_pattern = cache(DatePattern)


class Zone:
    """A platform's time zone. A moment is the time since 1970, which unlike a datetime can't overflow."""

    def __init__(self, standard: timedelta, changes: str) -> None:
        pairs = [[timedelta(seconds=int(number)) for number in change.split(":")] for change in changes.split()]
        self._moments = [moment for moment, _ in pairs]
        self._walls = [moment + offset for moment, offset in pairs]
        self._offsets = [standard, *(offset for _, offset in pairs)]

    def time_at(self, moment: timedelta) -> datetime:
        return _with_offset(moment, self._offsets[bisect_right(self._moments, moment)])

    def when_clocks_show(self, wall: datetime) -> datetime:
        """As in Java, a time that occurs twice is the later, and one that is skipped keeps the offset from before."""
        shown = wall - _WALL_EPOCH
        return self.time_at(shown - self._offsets[bisect_right(self._walls, shown)])


_parsed_zone = cache(Zone)


def zone_of(profile: Profile) -> Zone:
    return _parsed_zone(profile.utc_offset, profile.zone_changes)


def check_aware(at: datetime) -> timedelta:
    """Returns the offset."""
    if (offset := at.utcoffset()) is None:
        raise BadValueError("is a naive datetime, which could mean any instant: give it a tzinfo")
    return offset


def _moment(at: datetime) -> timedelta:
    check_aware(at)
    return at - _EPOCH


def _with_offset(moment: timedelta, offset: timedelta) -> datetime:
    try:
        return datetime(1970, 1, 1, tzinfo=timezone(offset)) + (moment + offset)
    except OverflowError:
        raise BadValueError("is outside the years 1 to 9999") from None


def in_platform_zone(at: datetime, profile: Profile) -> datetime:
    return zone_of(profile).time_at(_moment(at))


def in_standard_time(at: datetime, profile: Profile) -> datetime:
    return _with_offset(_moment(at), profile.utc_offset)


def own_time_format(own_format: str, profile: Profile) -> str:
    """A platform's count stands as the own format of a time that has none."""
    return own_format or (profile.date_format if profile.date_format in COUNTS else "")


def time_text(at: datetime, own_format: str, profile: Profile) -> str:
    form = own_format or profile.date_format
    if form in COUNTS:
        return str(_moment(at) // COUNTS[form])
    return date_pattern(form).format(in_platform_zone(at, profile))


def date_text(day: date, own_format: str, profile: Profile) -> str:
    midnight = datetime(day.year, day.month, day.day)
    if own_format in COUNTS:
        return time_text(zone_of(profile).when_clocks_show(midnight), own_format, profile)
    return date_pattern(own_format or DAY_FORMAT).format(midnight)


def xs_date_time(at: datetime, profile: Profile) -> str:
    local = in_standard_time(at, profile)
    return local.isoformat(timespec="milliseconds" if local.microsecond >= 1000 else "seconds")


def parse_xs_date_time(text: str) -> datetime | None:
    """The result is naive unless the text has an offset."""
    match = re.fullmatch(_XS_DATE_TIME, text)
    if not match:
        return None
    year, month, day, hour, minute, second = (int(digits or 0) for digits in match.groups()[:6])
    fraction, has_offset, sign, hours, minutes = match.groups(default="")[6:]
    offset = timedelta(hours=int(hours or 0), minutes=int(minutes or 0))
    if offset > WIDEST_OFFSET:
        return None
    zone = timezone(-offset if sign == "-" else offset) if has_offset else None
    try:
        return datetime(year, month, day, hour, minute, second, int(fraction[:6].ljust(6, "0")), zone)
    except ValueError:
        return None
