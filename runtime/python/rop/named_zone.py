"""A time zone whose clocks change. Only an SDK whose platform names such a zone has this module."""

from bisect import bisect_right
from datetime import datetime, timedelta

from .zone import Zone, with_offset


class NamedZone(Zone):
    """`changes` has each change in order, as Unix seconds and the new offset: "515527200:32400 527014800:28800"."""

    def __init__(self, standard: timedelta, changes: str) -> None:
        super().__init__(standard)
        pairs = [[timedelta(seconds=int(number)) for number in change.split(":")] for change in changes.split()]
        self._moments = [moment for moment, _ in pairs]
        self._wall_clocks = [moment + offset for moment, offset in pairs]
        self._offsets = [standard, *(offset for _, offset in pairs)]

    def time_at(self, moment: timedelta) -> datetime:
        return with_offset(moment, self._offsets[bisect_right(self._moments, moment)])

    def from_wall_clock(self, wall: datetime) -> datetime:
        """As in Java, a time that occurs twice is the later, and one that is skipped keeps the offset from before."""
        shown = wall - datetime(1970, 1, 1)
        return self.time_at(shown - self._offsets[bisect_right(self._wall_clocks, shown)])
