import json
import random
from dataclasses import dataclass
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import pytest
from support import Colour, sent

import rop
from rop.errors import RefusedError

BOX = rop.Type("object", cls=lambda: Box)


@dataclass(kw_only=True, slots=True)
class Box(rop.Model):
    big_id: object = None
    ratio: object = None
    price: object = None
    at: object = None
    day: object = None
    blob: object = None
    colour: object = None
    free: object = None
    boxes: object = None

    _wire_ = (
        rop.Field("bigId", rop.INT64),
        rop.Field("ratio", rop.DOUBLE),
        rop.Field("price", rop.DECIMAL),
        rop.Field("at", rop.DATETIME, xml_name="when"),
        rop.Field("day", rop.DATE),
        rop.Field("blob", rop.BYTES),
        rop.Field("colour", rop.Type("string", cls=lambda: Colour)),
        rop.Field("free", rop.ANY),
        rop.Field("boxes", rop.Type("list", item=BOX)),
    )


def random_box(rng, depth):
    def decimal():
        return Decimal(f"{rng.randrange(-(10**30), 10**30) // 10 ** rng.randrange(30)}e-{rng.randrange(20)}")

    def free():
        leaf = rng.choice([None, True, "1.5", rng.getrandbits(80), decimal()])
        return rng.choice([leaf, [leaf], {rng.choice(["a", "$decimal", "$$decimal"]): leaf}])

    zone = timezone(timedelta(seconds=rng.choice([0, 8 * 3600, -12600, 29143])))
    values = {
        "big_id": rng.randrange(-(2**63), 2**63),
        "ratio": rng.random() * 10.0 ** rng.randrange(-300, 300),
        "price": decimal(),
        "at": datetime.fromtimestamp(rng.uniform(0, 4e9), zone),
        "day": date.fromordinal(rng.randrange(1, 3_000_000)),
        "blob": rng.randbytes(rng.randrange(5)),
        "colour": Colour(rng.choice(["red", "new"])),
        "free": free(),
        "boxes": [random_box(rng, depth - 1) for _ in range(rng.randrange(depth + 1))],
    }
    return Box(**{name: value for name, value in values.items() if rng.random() < 0.7})


def test_random_values_survive_both_forms():
    rng = random.Random(1)
    for _ in range(300):
        box = random_box(rng, 2)
        assert Box.from_dict(json.loads(json.dumps(box.to_dict()))) == box
        assert Box.from_json(box.to_json().encode()) == box


def test_the_form():
    at = datetime(2026, 1, 2, 3, 4, 5, tzinfo=timezone(timedelta(hours=8)))
    free = [Decimal("0.50"), Decimal("0.12345678901234567890")]
    box = Box(big_id=2**53 + 1, price=Decimal("19.90"), at=at, day=at.date(), blob=b"\xff", free=free, boxes=[Box()])
    assert box.to_dict() == {
        "bigId": 9007199254740993,
        "price": "19.90",
        "at": "2026-01-02T03:04:05+08:00",
        "day": "2026-01-02",
        "blob": "/w==",
        "free": [0.5, {"$decimal": "0.12345678901234567890"}],
        "boxes": [{}],
    }
    assert Box(free=free).to_json() == '{"free":[0.50,0.12345678901234567890]}'
    assert Box.from_dict({"bigId": "7", "price": 0.1, "at": None}) == Box(big_id=7, price=Decimal("0.1"))


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (None, "the data must be an instance of Box, not NoneType"),
        ({"boxes": [{"bigID": 1}]}, "boxes[0].bigID is not a field of Box"),
        ({"bigId": 1, "big_id": 2}, "big_id is given under both of its names"),
        ({"bigId": 1.5}, "bigId is not an integer"),
        ({"bigId": True}, "bigId must be an int, not bool"),
        ({"bigId": 2**63}, "bigId does not fit an int64"),
        ({"price": "NaN"}, "price is not a number"),
        ({"at": "2026-01-02T03:04:05"}, "at is not a time with an offset"),
        ({"day": "2026-02-30"}, "day is not a date"),
        ({"blob": "!"}, "blob is not base64"),
        ({"boxes": [None]}, "boxes[0] is None"),
        ({"boxes": {}}, "boxes must be a list, not dict"),
    ],
)
def test_bad_data_names_its_field(data, message):
    with pytest.raises(ValueError) as raised:
        Box.from_dict(data)
    assert str(raised.value).startswith(f"Box: {message}")


def test_what_has_no_form():
    with pytest.raises(ValueError, match="at is a naive datetime"):
        Box(at=datetime(2026, 1, 2)).to_dict()
    with pytest.raises(ValueError, match="not valid JSON"):
        Box.from_json("{")
    loop = Box(boxes=[])
    loop.boxes.append(loop)
    with pytest.raises(ValueError, match="contains itself"):
        loop.to_dict()


def test_dicts_and_strings_as_arguments():
    box = Box(big_id=1, boxes=[Box(price=Decimal("19.90"))])
    assert sent(BOX, {"big_id": 1, "boxes": [{"price": "19.90"}]}) == sent(BOX, box.to_dict()) == sent(BOX, box)
    assert sent(rop.Type("list", item=rop.DECIMAL), ["19.90", 2]) == {"x": "19.90,2"}
    with pytest.raises(RefusedError, match=r"x\.price must be a Decimal, not float"):
        sent(BOX, {"price": 0.1 + 0.2})
