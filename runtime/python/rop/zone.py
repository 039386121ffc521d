"""A platform's time zone. A moment is the time since 1970, which unlike a datetime can't overflow."""

from datetime import datetime, timedelta, timezone

from .errors import BadValueError


class Zone:
    """A zone whose clocks never change."""

    def __init__(self, standard: timedelta) -> None:
        self.standard = standard

    def time_at(self, moment: timedelta) -> datetime:
        return with_offset(moment, self.standard)

    def from_wall_clock(self, wall: datetime) -> datetime:
        return wall.replace(tzinfo=timezone(self.standard))


def with_offset(moment: timedelta, offset: timedelta) -> datetime:
    try:
        return datetime(1970, 1, 1, tzinfo=timezone(offset)) + (moment + offset)
    except OverflowError:
        raise BadValueError("is outside the years 1 to 9999") from None
