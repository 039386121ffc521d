"""The four ways a call can fail."""

import re
import sys
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple


class RopError(Exception):
    """The base of every failure of a call."""

    rate_limited: bool = False
    """Whether the call was turned away for being one too many."""
    retry_after: float | None = None
    """The seconds that the gateway asked the caller to wait, if it said."""


class RefusedError(RopError, ValueError):
    """Nothing was sent: a check failed, or the protocol can't carry a value."""


class _DetailedError(RopError):
    """An error whose attributes survive Celery's JSON backend, which stores `args` and calls the class with them."""

    def __init__(self, text: str, stored: Mapping[str, Any] | None) -> None:
        super().__init__(text)
        vars(self).update(stored or {})

    @property
    def args(self) -> tuple[Any, ...]:
        """The text and, only in a program that has loaded Celery, the attributes."""
        args = super().args
        # An application's subclass may take other arguments.
        is_stored = "celery" in sys.modules and type(self).__module__ == __name__ and len(args) == 1
        return (*args, self._stored()) if is_stored else args

    @args.setter
    def args(self, args: Sequence[object]) -> None:
        BaseException.__init__(self, *(arg for arg in args if arg != self._stored()))

    def _stored(self) -> dict[str, object]:
        # The raw reply is left out, since no secret in it is masked.
        return {name: value for name, value in vars(self).items() if isinstance(value, (str, int, float, tuple))}


class TransportError(_DetailedError):
    """No connection, a time-out, a broken connection or a cut-off reply."""

    def __init__(
        self, text: str, _stored: Mapping[str, Any] | None = None, *, timed_out: bool = False, may_have_run: bool = True
    ) -> None:
        self.timed_out = timed_out
        self.may_have_run = may_have_run
        """False when no connection was made."""
        super().__init__(text, _stored)


class ProviderTimeoutError(TransportError, RefusedError):
    """The session provider didn't answer within the call's time-out, so nothing was sent."""


class UnreadableReplyError(_DetailedError):
    """A reply that is neither a result nor a gateway error, such as a proxy's page."""

    def __init__(
        self,
        text: str,
        _stored: Mapping[str, Any] | None = None,
        *,
        status: int = 0,
        excerpt: bytes = b"",
        retry_after: float | None = None,
    ) -> None:
        self.rate_limited: bool = status == 429
        self.retry_after: float | None = retry_after
        self.status = status
        self.excerpt = excerpt
        """The first bytes of the reply, as they came."""
        super().__init__(text, _stored)


class SubError(NamedTuple):
    """One detail of a gateway error, such as a parameter that is invalid."""

    code: str
    message: str


class GatewayError(_DetailedError):
    """The gateway or the service refused the call."""

    unverified: bool = False
    """Whether the client has the platform's key, and this failure is not signed. The call may then have run."""

    def __init__(
        self,
        text: str,
        _stored: Mapping[str, Any] | None = None,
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
        # An error that was stored as its text alone still has its code there.
        code_in_text = re.match(r"\S+: gateway error (\S+?)(?:[:;] |$)", str(text))
        self.rate_limited: bool = rate_limited or status == 429
        self.retry_after: float | None = retry_after
        self.code: str = code_in_text[1] if code_in_text and not code else code
        """The gateway's code, to compare with an ErrorCode."""
        self.message = message
        self.solution = solution
        self.sub_errors: tuple[SubError, ...] = tuple(sub_errors)
        self.request_id = request_id
        self.status = status
        self.body = body
        """The reply as it came, with no secret masked."""
        super().__init__(text, _stored)
        if _stored:
            self.sub_errors = tuple(map(SubError._make, self.sub_errors))  # JSON has made lists of them.


class BadValueError(Exception):
    """A value that can't be sent or read. Each enclosing field adds to its path. It never quotes the value."""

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
