"""When a call is sent again, and after how long. A write that may have run is never sent again."""

import random
import re
import time
from collections.abc import Mapping
from email.utils import mktime_tz, parsedate_tz

from .errors import GatewayError, RopError, TransportError, UnreadableReplyError
from .profile import CodeRules, has_code

_FIRST_BACKOFF = 0.2
_LONGEST_BACKOFF = 5.0
_LONGEST_RETRY_AFTER = 60.0


class RetryPolicy:
    """Decides on the retries of one call. A method is idempotent if it is a GET, or if the platform says so."""

    def __init__(self, codes: CodeRules, retries: int, timeout: float, *, idempotent: bool) -> None:
        self._codes = codes
        self._max_retries = retries
        self._timeout = timeout
        self._idempotent = idempotent
        self._retries = 0
        self._has_renewed_session = False

    def renews_session(self, error: BaseException | None) -> bool:
        """Whether a call that sent a provider's session is sent again at once, with a new one.

        The gateway turned the call away, so even a write is safe. This happens once, and doesn't count as a retry.
        """
        if self._has_renewed_session or not has_code(error, self._codes.session):
            return False
        if self._is_unverified_write(error):
            return False
        self._has_renewed_session = True
        return True

    def delay_before_retry(self, error: BaseException | None) -> float | None:
        """Returns the seconds to wait before the next attempt, or None if there is to be none."""
        if not isinstance(error, RopError):
            return None  # The call succeeded, was cancelled, or failed in the application's own code.
        if self._retries >= self._max_retries or not self._is_retryable(error):
            return None
        retry_after = error.retry_after or 0
        if retry_after > min(self._timeout, _LONGEST_RETRY_AFTER):
            return None  # The caller finds so long a wait in the error, and decides for itself.
        backoff = min(_FIRST_BACKOFF * 2.0 ** min(self._retries, 8), _LONGEST_BACKOFF)
        self._retries += 1
        return retry_after + backoff * random.uniform(0.5, 1)

    def _is_retryable(self, error: RopError) -> bool:
        if self._is_unverified_write(error):
            return False
        if isinstance(error, TransportError) and not error.may_have_run:
            return True  # No connection was made, so nothing was sent.
        if has_code(error, self._codes.not_run):
            return True  # The gateway says that it did not run the call.
        if not self._idempotent:
            return False  # The call may have run, and a write must not run twice.
        if isinstance(error, TransportError):
            return True  # A time-out or a broken connection may not recur.
        if has_code(error, self._codes.transient):
            return True  # The gateway says that the failure is temporary.
        if isinstance(error, (GatewayError, UnreadableReplyError)):
            return error.status == 429 or error.status >= 500  # The server is busy or failing, whatever its body says.
        return False

    def _is_unverified_write(self, error: BaseException | None) -> bool:
        """Anyone could have written a failure that lacks the platform's signature, so the write may have run."""
        return isinstance(error, GatewayError) and error.unverified and not self._idempotent


def read_retry_after(headers: Mapping[str, str], message: str = "") -> float | None:
    """Returns the seconds that Retry-After asks for, or else the length of a ban that the message states."""
    after = headers.get("retry-after", "").strip()
    if not after and (ban := re.search("ban will last (?:for )?([0-9]{1,9}) (?:more )?second", message)):
        after = ban[1]
    if after.isascii() and after.isdigit():
        return min(float(after), 2.0**32 - 1)
    try:
        return max(mktime_tz(at) - time.time(), 0.0) if (at := parsedate_tz(after)) else None
    except (ValueError, OverflowError):
        return None
