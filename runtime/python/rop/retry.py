"""What a failure means for the next attempt."""

import random
import re
import time
from collections.abc import Mapping
from email.utils import mktime_tz, parsedate_tz
from typing import NamedTuple

from .errors import GatewayError, TransportError, UnreadableReplyError
from .profile import Profile

_FIRST_WAIT = 0.2
_LONGEST_WAIT = 5.0
_LONGEST_ASKED_WAIT = 60.0


class Codes(NamedTuple):
    """The gateway's codes that the client acts on."""

    not_run: tuple[str, ...]
    passing: tuple[str, ...]
    passing_sub_prefixes: tuple[str, ...]
    rate_limited: tuple[str, ...]
    session_gone: tuple[str, ...]


_ROP_CODES = Codes(("7", "37"), ("1",), (), rate_limited=("34", "35", "36", "37"), session_gone=("20", "21"))
_TOP_CODES = Codes(("7",), (), ("isp.",), rate_limited=("4", "5", "7"), session_gone=("26", "27"))


def codes_of(profile: Profile) -> Codes:
    return _TOP_CODES if profile.enveloped else _ROP_CODES


def asked_wait(headers: Mapping[str, str], message: str = "") -> float | None:
    """Returns the seconds that Retry-After asks for, or else the length of a ban as TOP words it."""
    after = headers.get("retry-after", "").strip()
    if not after and (ban := re.search("ban will last for ([0-9]{1,9}) more second", message)):
        after = ban[1]
    if after.isascii() and after.isdigit():
        return min(float(after), 2.0**32 - 1)
    try:
        return max(mktime_tz(at) - time.time(), 0.0) if (at := parsedate_tz(after)) else None
    except (ValueError, OverflowError):
        return None


def may_retry(error: BaseException, codes: Codes, *, idempotent: bool) -> bool:
    if isinstance(error, TransportError):
        return idempotent or not error.may_have_run
    if not isinstance(error, (GatewayError, UnreadableReplyError)):
        return False
    passing = error.status == 429 or error.status >= 500
    if isinstance(error, GatewayError):
        if error.code in codes.not_run:
            return True
        passing |= error.code in codes.passing
        passing |= any(sub_error.code.startswith(codes.passing_sub_prefixes) for sub_error in error.sub_errors)
    return passing and idempotent


def wait_before_retry(asked: float, retries_made: int, timeout: float) -> float | None:
    """Returns None if the gateway asks for more than a call sits out."""
    if asked > min(timeout, _LONGEST_ASKED_WAIT):
        return None
    return asked + min(_FIRST_WAIT * 2.0 ** min(retries_made, 8), _LONGEST_WAIT) * random.uniform(0.5, 1)
