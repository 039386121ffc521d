"""Values that the calls share, and ways to check outcomes."""

from collections.abc import Callable
from datetime import date, datetime, timezone
from decimal import Decimal
from typing import TypeVar

from sample import RopError, types

NEW_YEAR = datetime(2029, 12, 31, 16, tzinfo=timezone.utc)
BIRTHDAY = date(1990, 5, 17)
ADDRESS = types.Address(postal_code="361000", city="厦门", streets=["Lake Road"])
LINE = types.Line(sku="TEA-100", quantity=2, price=Decimal("19.90"))
TOMSON = types.User(
    user_id="1001", user_name="tomson", sex=types.Sex.MALE, created_at=NEW_YEAR, address=ADDRESS, nick="tom"
)
ORDER = types.Order(
    order_id=7091800003790954036,
    status=types.OrderStatus.PAID,
    placed_at=NEW_YEAR,
    lines=[LINE],
    ship_to=ADDRESS,
    gift=True,
    labels={"po": "7"},
)
SESSION = types.UserLogonResponse(session_id="AAAA", expires_at=NEW_YEAR)
STORED = types.UserUploadPhotoResponse(file_type="png", length=3, thumbnail=b"PNG")
COUNT = types.StockCountResponse(day=BIRTHDAY, pin="4321", bins={"a": LINE})
HEALTH = types.ReportHealthResponse(
    up=True, load=0.25, details={"zones": ["east"], "ratio": Decimal("0.10000000000000000001")}
)
PONG = {"pong": "yes"}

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
