"""What a failure means for the next attempt."""

import random
import re
import time
from collections.abc import Mapping, Sequence
from email.utils import mktime_tz, parsedate_tz

from .errors import GatewayError, TransportError, UnreadableReplyError
from .locate import matcher
from .profile import CodeRules

_FIRST_WAIT = 0.2
_LONGEST_WAIT = 5.0
_LONGEST_ASKED_WAIT = 60.0


def is_among(error: GatewayError, patterns: Sequence[str]) -> bool:
    """Digits never match a sub-code, which a service numbers in its own way."""
    for pattern in patterns:
        sub_errors = () if pattern.isascii() and pattern.isdigit() else error.sub_errors
        if any(map(matcher(pattern), [error.code, *(sub.code for sub in sub_errors)])):
            return True
    return False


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


def may_retry(error: BaseException, codes: CodeRules, *, idempotent: bool) -> bool:
    if isinstance(error, TransportError):
        return idempotent or not error.may_have_run
    if not isinstance(error, (GatewayError, UnreadableReplyError)):
        return False
    passing = error.status == 429 or error.status >= 500
    if isinstance(error, GatewayError):
        if is_among(error, codes.not_run):
            return True
        passing |= is_among(error, codes.transient)
    return passing and idempotent


def wait_before_retry(asked: float, retries_made: int, timeout: float) -> float | None:
    """Returns None if the gateway asks for more than a call sits out."""
    if asked > min(timeout, _LONGEST_ASKED_WAIT):
        return None
    return asked + min(_FIRST_WAIT * 2.0 ** min(retries_made, 8), _LONGEST_WAIT) * random.uniform(0.5, 1)
