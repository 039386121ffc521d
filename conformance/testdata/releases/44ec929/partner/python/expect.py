"""Values that the calls share, and ways to check outcomes."""

from collections.abc import Callable
from datetime import datetime, timezone
from decimal import Decimal
from typing import TypeVar

from sample import RopError, types

SECRET = "abcdef"
# Shanghai kept summer time in 1988.
PLACED_AT = datetime(1988, 6, 30, 15, tzinfo=timezone.utc)
ORDER = types.Order(
    order_id=7091800003790954036,
    status=types.OrderStatus.PAID,
    placed_at=PLACED_AT,
    total_price=Decimal("19.90"),
    extra_info={"ratio": Decimal("0.5")},
)

Failure = TypeVar("Failure", bound=RopError)


def same(got: object, want: object) -> None:
    if got != want:
        raise AssertionError(f"got {got!r}, want {want!r}")


def raises(kind: type[Failure], call: Callable[[], object]) -> Failure:
    try:
        call()
    except RopError as error:
        if isinstance(error, kind):
            return error
        raise
    raise AssertionError(f"no {kind.__name__} was raised")
