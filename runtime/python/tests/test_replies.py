import copy
import pickle
import random
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal

import pytest
from support import LINE, TOP, Colour, Level, Line, received

import rop
from rop.errors import GatewayError, RopError, SubError, UnreadableReplyError

AT = datetime(2026, 1, 2, 3, 4, 5, tzinfo=timezone(timedelta(hours=8)))
COLOUR = rop.Type("string", cls=lambda: Colour)


@pytest.mark.parametrize(
    ("of", "body", "value"),
    [
        (rop.STRING, "1.50", "1.50"),
        (rop.STRING, '\ufeff"a\tb"', "a\tb"),
        (rop.STRING, "<a>&#55357;&#56832;<![CDATA[&#55357;&#56832;]]></a>", "\U0001f600&#55357;&#56832;"),
        (rop.STRING, "<a>&#55357;&#55357;&#56832;</a>", "\ufffd\U0001f600"),
        (rop.STRING, r'"\ud83d\ud83d\ude00\\ud83d"', "\ufffd\U0001f600\\ud83d"),
        (rop.INT64, '" 1.2E1 "', 12),
        (rop.DECIMAL, "0.10000000000000000000000000000000001", Decimal("0.10000000000000000000000000000000001")),
        (rop.BOOL, '"TRUE"', True),
        (rop.DATETIME, "1767294245000", AT),
        (rop.DATETIME, '"2026-01-01T19:04:05Z"', AT),
        (rop.DATE, '"2026-01-01T23:00:00-05:00"', date(2026, 1, 1)),
        (rop.ANY, '{"a":[9007199254740993,1.10]}', {"a": [9007199254740993, Decimal("1.10")]}),
        (rop.ANY, '<r a="1"><b/><b>2</b>c</r>', {"a": "1", "b": ["", "2"], "#text": "c"}),
        (COLOUR, '"red"', Colour.RED),
        (LINE, "null", Line()),
        (LINE, '<r qty="2"><sku>a</sku><lines><line/></lines></r>', Line(sku="a", qty=2, lines=[Line()])),
        (LINE, '<r><line sku="a"/></r>', Line(line=Line(sku="a"))),
    ],
)
def test_value(of, body, value):
    result = received(of, body)
    assert result == value
    assert type(result) is type(value)


@pytest.mark.parametrize(
    ("of", "body", "reason"),
    [
        (LINE, '{"lines":[{},{"qty":1.5}]}', r"lines\[1\].qty is not an integer"),
        (rop.INT64, '"1_000"', "is not a number"),
        (rop.INT64, '"\u0661"', "is not a number"),
        (rop.INT64, "9" * 5000, "does not fit"),
        (rop.DOUBLE, "NaN", "is not valid JSON"),
        (rop.ANY, "1e" + "9" * 30, "out of range"),
        (rop.ANY, "[" * 201 + "]" * 201, "200 levels"),
        (rop.ANY, "[" * 100_000, "200 levels"),
        (rop.ANY, "<a>" * 201, "200 levels"),
        (rop.ANY, "<!DOCTYPE a><a/>", "has a DTD"),
        (rop.ANY, b'"\xff"', "is not UTF-8"),
        (rop.ANY, "", "is empty"),
    ],
    ids=lambda value: value[:30] if isinstance(value, str) else None,
)
def test_unreadable(of, body, reason):
    with pytest.raises(UnreadableReplyError, match=reason):
        received(of, body)


@pytest.mark.parametrize("body", ['{"line":' * 199 + "{}" + "}" * 199, "<line>" * 200 + "</line>" * 200], ids=len)
def test_200_levels_are_read(body):
    line, depth = received(LINE, body), 0
    while line:
        line, depth = line.line, depth + 1
    assert depth == 200


def test_damaged_replies_raise_only_our_errors():
    source = random.Random(2)
    seeds = [
        b'{"sku":"a","due":"2026-01-02T03:04:05.6+08:00","lines":[{"qty":1e1,"due":17672942450}]}',
        b'<r sku="&#55357;&#xDE00;"><due>2026-01-02</due><lines><line qty="1"/></lines></r>',
        b'<error code="9"><subErrors><subError code="a"><message>b</message></subError></subErrors></error>',
    ]
    outcomes = set()
    for _ in range(600):
        body = bytearray(source.choice(seeds))
        body[source.randrange(len(body))] = source.choice(b'019e-"[]{}<>/&; \xff')
        try:
            outcomes.add(type(received(LINE, bytes(body))))
        except RopError as error:
            outcomes.add(type(error))
    assert outcomes == {Line, UnreadableReplyError, GatewayError}


def test_an_enveloped_error_survives_pickling():
    body = '{"error_response":{"code":15,"msg":"m","sub_code":"isv.x","sub_msg":"s","request_id":"r"}}'
    with pytest.raises(GatewayError) as caught:
        received(LINE, body, profile=TOP)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.code, error.sub_errors, error.request_id) == ("15", (SubError("isv.x", "s"),), "r")
    assert str(error) == "m: gateway error 15: m; isv.x: s"


def test_enums_are_open():
    unknown = received(COLOUR, '"RED"')
    assert isinstance(unknown, Colour)
    assert (unknown.value, f"{unknown}", unknown.is_known, Colour.RED.is_known) == ("RED", "RED", False, True)
    assert pickle.loads(pickle.dumps(unknown)) == copy.deepcopy(unknown) == "RED"
    assert {"red": 1}[Colour.RED] == {Colour.RED: 1}["red"] == {Level(7): 1}[7]
    assert (f"{Level(7)}", str(Level.LOW), list(Level)) == ("7", "1", [Level.LOW])
    with pytest.raises(ValueError, match="not a valid Level"):
        Level("7")
