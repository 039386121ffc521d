"""The user that the gateway gives, and a way to check outcomes."""

from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

from sample import types

USER = types.User(
    user_id="1001",
    id_card="350200",
    login_count=3,
    account_no=7091800003790954036,
    balance=Decimal("19.90"),
    status=types.UserStatus.ACTIVE,
    created_at=datetime(2030, 1, 1, tzinfo=timezone(timedelta(hours=8))),
    birth_day=date(1990, 5, 17),
    avatar=b"PNG",
    pay_pin="4321",
    home_address=types.Address(city_name="厦门", zip_code="361000"),
    old_addresses=[types.Address(city_name="Fuzhou")],
    labels={"sales_team": "east"},
    extra_info={"ratio": Decimal("0.5"), "tags": ["a"]},
)


def same(got: object, want: object) -> None:
    if got != want:
        raise AssertionError(f"got {got!r}, want {want!r}")
