"""The four ways a call can fail."""

from collections.abc import Sequence
from typing import NamedTuple


class RopError(Exception):
    """The base of every failure of a call."""

    rate_limited: bool = False
    """Whether the call was turned away for being one too many."""
    retry_after: float | None = None
    """The seconds that the gateway asked the caller to wait, if it said."""


class RefusedError(RopError, ValueError):
    """Nothing was sent: a check failed, or the protocol can't carry a value."""


class TransportError(RopError):
    """No connection, a time-out, a broken connection or a cut-off reply."""

    def __init__(self, text: str, *, timed_out: bool = False, may_have_run: bool = True) -> None:
        super().__init__(text)
        self.timed_out = timed_out
        self.may_have_run = may_have_run
        """False when no connection was made."""


class UnreadableReplyError(RopError):
    """A reply that is neither a result nor a gateway error, such as a proxy's page."""

    def __init__(self, text: str, *, status: int = 0, excerpt: bytes = b"", retry_after: float | None = None) -> None:
        super().__init__(text)
        self.rate_limited: bool = status == 429
        self.retry_after: float | None = retry_after
        self.status = status
        self.excerpt = excerpt
        """The first bytes of the reply, as they came."""


class SubError(NamedTuple):
    """One detail of a gateway error, such as a parameter that is invalid."""

    code: str
    message: str


class GatewayError(RopError):
    """The gateway or the service refused the call."""

    def __init__(
        self,
        text: str,
        *,
        code: str = "",
        message: str = "",
        solution: str = "",
        sub_errors: Sequence[SubError] = (),
        request_id: str = "",
        status: int = 200,
        body: bytes = b"",
        rate_limited: bool = False,
        retry_after: float | None = None,
    ) -> None:
        super().__init__(text)
        self.rate_limited: bool = rate_limited or status == 429
        self.retry_after: float | None = retry_after
        self.code = code
        """The gateway's code, to compare with an ErrorCode."""
        self.message = message
        self.solution = solution
        self.sub_errors: tuple[SubError, ...] = tuple(sub_errors)
        self.request_id = request_id
        self.status = status
        self.body = body
        """The reply as it came, with no secret masked."""


class BadValueError(Exception):
    """A value that can't be sent or read. It gathers its path on the way up, and never quotes the value."""

    def __init__(self, reason: str, path: str = "") -> None:
        super().__init__(reason)
        self.reason = reason
        self.path: str = path

    def in_field(self, name: str) -> None:
        self.path = f".{name}{self.path}"

    def in_item(self, key: object) -> None:
        self.path = f"[{key}]{self.path}"

    def describe(self, whole: str) -> str:
        return f"{self.path.removeprefix('.') or whole} {self.reason}"
