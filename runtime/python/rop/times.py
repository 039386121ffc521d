"""Times as text. Nothing here depends on the machine's zone or locale."""

import re
from collections.abc import Sequence
from datetime import date, datetime, timedelta, timezone
from functools import cache

from .errors import BadValueError
from .profile import Profile
from .zone import with_offset

DAY_FORMAT = "yyyy-MM-dd"
UNIX_FORMATS = {"unix": timedelta(seconds=1), "unix-ms": timedelta(milliseconds=1)}
"""The date formats that are Unix timestamps, with their units."""

_EPOCH = datetime(1970, 1, 1, tzinfo=timezone.utc)
_UNITS = ("yyyy", "MM", "dd", "HH", "mm", "ss", "SSS")
_TOKEN = r"(?s)yyyy|MM|dd|HH|mm|ss|SSS|XXX|Z|''|'(?:[^']|'')*'|."
_OFFSET = r"Z|[+-][0-9]{2}:?[0-5][0-9]"
_XS_DATE_TIME = rf"(?a)(\d{{4}})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d):(\d\d)(?:\.(\d+))?)?(?: ?({_OFFSET}))?"
WIDEST_OFFSET = timedelta(hours=14)


class DatePattern:
    """A Java pattern of yyyy, MM, dd, HH, mm, ss, SSS, literals, and the offsets XXX (+08:00) and Z (+0800)."""

    def __init__(self, pattern: str) -> None:
        self._template = ""
        self._expression = ""
        self._tokens: list[str] = []
        for token in re.findall(_TOKEN, pattern):
            if token in _UNITS:
                self._tokens.append(token)
                self._template += f"{{{_UNITS.index(token)}:0{len(token)}}}"
                self._expression += f"([0-9]{{{len(token)}}})"
            elif token in ("XXX", "Z"):
                self._tokens.append("offset")
                self._template += f"{{{token}}}"
                self._expression += f"({_OFFSET})"
            else:
                literal = (token[1:-1] if len(token) > 2 else token).replace("''", "'")
                self._template += literal.replace("{", "{{").replace("}", "}}")
                self._expression += re.escape(literal)

    def format(self, at: datetime) -> str:
        offsets = {}
        if "offset" in self._tokens:
            # No pattern can write the seconds of an old offset, so the clock moves with them and the moment stays.
            at = with_offset(_moment(at), timedelta(minutes=int(check_aware(at).total_seconds() / 60)))
            offset = at.isoformat()[-6:]
            offsets = {"XXX": offset.replace("+00:00", "Z"), "Z": offset.replace(":", "")}
        units = (at.year, at.month, at.day, at.hour, at.minute, at.second, at.microsecond // 1000)
        return self._template.format(*units, **offsets)

    def parse(self, text: str) -> datetime | None:
        """The result is naive unless the pattern has an offset."""
        if not (match := re.fullmatch(self._expression, text)):
            return None
        found = {"yyyy": "1970", "MM": "1", "dd": "1"} | dict(zip(self._tokens, match.groups(), strict=True))
        return _datetime([found.get(unit, "") for unit in _UNITS], found.get("offset", ""))


date_pattern = cache(DatePattern)


def check_aware(at: datetime) -> timedelta:
    """Returns the offset."""
    if (offset := at.utcoffset()) is None:
        raise BadValueError("is a naive datetime, which could mean any instant: give it a tzinfo")
    return offset


def _moment(at: datetime) -> timedelta:
    check_aware(at)
    return at - _EPOCH


def in_platform_zone(at: datetime, profile: Profile) -> datetime:
    return profile.zone.time_at(_moment(at))


def in_standard_time(at: datetime, profile: Profile) -> datetime:
    return with_offset(_moment(at), profile.zone.standard)


def own_time_format(own_format: str, profile: Profile) -> str:
    """If the platform uses Unix timestamps, so does every time field that has no format of its own."""
    return own_format or (profile.date_format if profile.date_format in UNIX_FORMATS else "")


def time_text(at: datetime, own_format: str, profile: Profile) -> str:
    form = own_format or profile.date_format
    if form in UNIX_FORMATS:
        return str(_moment(at) // UNIX_FORMATS[form])
    return date_pattern(form).format(in_platform_zone(at, profile))


def date_text(day: date, own_format: str, profile: Profile) -> str:
    midnight = datetime(day.year, day.month, day.day)
    if own_format in UNIX_FORMATS:
        return time_text(profile.zone.from_wall_clock(midnight), own_format, profile)
    return date_pattern(own_format or DAY_FORMAT).format(midnight)


def xs_date_time(at: datetime, profile: Profile) -> str:
    local = in_standard_time(at, profile)
    return local.isoformat(timespec="milliseconds" if local.microsecond >= 1000 else "seconds")


def parse_xs_date_time(text: str) -> datetime | None:
    """The result is naive unless the text has an offset."""
    match = re.fullmatch(_XS_DATE_TIME, text)
    return match and _datetime(match.groups("")[:7], match[8] or "")


def _datetime(units: Sequence[str], offset_text: str) -> datetime | None:
    """Returns the time that the digits from the year to the fraction of a second stand for, if there is such a time."""
    year, month, day, hour, minute, second = (int(digits or 0) for digits in units[:6])
    offset = timedelta(hours=int(offset_text[1:3] or 0), minutes=int(offset_text[3:][-2:] or 0))
    if offset > WIDEST_OFFSET:
        return None
    zone = timezone(-offset if offset_text[0] == "-" else offset) if offset_text else None
    try:
        return datetime(year, month, day, hour, minute, second, int(units[6][:6].ljust(6, "0")), zone)
    except ValueError:
        return None
