"""The SDK's own JSON forms."""

import json
from decimal import Decimal

from expect import same
from sample import types

STORED = {
    "user_id": "1001",
    "id_card": "350200",
    "login_count": 3,
    "account_no": 7091800003790954036,
    "balance": "19.90",
    "status": "active",
    "created_at": "2030-01-01T00:00:00+08:00",
    "birth_day": "1990-05-17",
    "avatar": "UE5H",
    "pay_pin": "4321",
    "home_address": {"city_name": "厦门", "zip_code": "361000"},
    "old_addresses": [{"city_name": "Fuzhou"}],
    "labels": {"sales_team": "east"},
    "extra_info": {"ratio": 0.5, "tags": ["a"]},
}


def cache(user: types.User) -> None:
    same(json.loads(json.dumps(user.to_dict())), STORED)
    same(json.loads(user.to_json()), STORED)
    same(types.User.from_dict(STORED), user)
    same(types.User.from_json(json.dumps(STORED)), user)
    same(types.User.from_json(user.to_json().encode()), user)


def keep_every_digit() -> None:
    user = types.User(extra_info=Decimal("0.10000000000000000001"))
    same(user.to_dict(), {"extra_info": {"$decimal": "0.10000000000000000001"}})
    same(json.loads(user.to_json(), parse_float=Decimal), {"extra_info": user.extra_info})
    same([types.User.from_dict(user.to_dict()), types.User.from_json(user.to_json())], [user, user])


def name_a_bad_field() -> None:
    for name in ("unknown", "login_count"):
        try:
            types.User.from_dict({name: "many"})
        except ValueError as error:
            same(name in str(error), True)
        else:
            raise AssertionError(f"{name} was accepted")
