import decimal
import io
import math
import os
import random
import struct
from datetime import date, datetime, timedelta, timezone
from decimal import Decimal
from email import message_from_bytes

import httpx
import pytest
from support import LINE, TOP, Colour, Gateway, Level, Line, sent

import rop
from rop.errors import RefusedError, TransportError
from rop.profile import ROP
from rop.scalars import scalar_text
from rop.upload import Upload
from rop.write_xml import write_xml

AT = datetime(2026, 1, 1, 19, 4, 5, 678900, timezone.utc)
STRINGS = rop.Type("list", item=rop.STRING)
PUT = rop.Method("put", "1.0", params=[rop.Field("x", rop.FILE)], idempotent=True)


@pytest.mark.parametrize(
    ("of", "value", "text"),
    [
        (rop.BOOL, False, "false"),
        (rop.STRING, Colour.RED, "red"),
        (rop.INT32, Level(7), "7"),
        (rop.INT64, -(2**63), "-9223372036854775808"),
        (rop.DOUBLE, 1e21, "1000000000000000000000"),
        (rop.DOUBLE, -0.0, "-0"),
        (rop.DOUBLE, 3, "3"),
        (rop.Type("double", maximum="0.1"), 0.1, "0.1"),
        (rop.DECIMAL, Decimal("1E+3"), "1000"),
        (rop.DECIMAL, Decimal("-0.00"), "0.00"),
        (rop.DATETIME, AT, "2026-01-02 03:04:05"),
        (rop.DATETIME, datetime(1, 1, 1, tzinfo=timezone(timedelta(hours=8))), "0001-01-01 00:00:00"),
        (rop.Type("datetime", date_format="HH 'o''clock' {SSS}"), AT, "03 o'clock {678}"),
        (rop.DATE, date(987, 1, 2), "0987-01-02"),
        (STRINGS, ("a", "b"), "a,b"),
        (LINE, Line(sku="\n中", due=AT), '{"sku":"\\n中","due":1767294245678}'),
        (rop.ANY, {"b": [None, 1.0], "a": True}, '{"a":true,"b":[null,1]}'),
    ],
)
def test_text(of, value, text):
    assert sent(of, value) == {"x": text}


def test_doubles_round_trip():
    source = random.Random(1)
    for _ in range(2000):
        [number] = struct.unpack("d", source.randbytes(8))
        if math.isfinite(number):
            text = scalar_text(number, rop.DOUBLE, ROP)
            assert float(text) == number
            assert "e" not in text.lower()


def test_the_decimal_context_rounds_nothing():
    with decimal.localcontext() as context:
        context.prec = 2
        assert sent(rop.DECIMAL, Decimal("123.4560")) == {"x": "123.4560"}


def test_nested_values():
    lines = rop.Type("list", item=LINE)
    assert sent(STRINGS, ["a,b", "c"]) == {"x[0]": "a,b", "x[1]": "c"}
    assert sent(lines, [Line(line=Line(qty=2))]) == {"x[0].line.qty": "2"}
    assert sent(lines, [Line(due=AT)], profile=TOP) == {"x": '[{"due":"2026-01-02 03:04:05"}]'}
    assert sent(LINE, Line(sku='"', due=AT, lines=[Line()]), format="xml") == {
        "x": '<x sku="&quot;"><due>2026-01-02T03:04:05.678+08:00</due><lines><line/></lines></x>'
    }


def test_a_generic_list_repeats_its_element_but_one_inside_it_holds_items():
    value = {"b": [1, [], [2, None]], "a": None}
    assert write_xml("x", value, rop.ANY, ROP) == "<x><b>1</b><b/><b><item>2</item></b></x>"
    assert write_xml("x", value, rop.Type("map", item=rop.ANY), ROP) == (
        "<x><entry><key>b</key><value><item>1</item><item/><item><item>2</item></item></value></entry></x>"
    )


@pytest.mark.parametrize(
    ("of", "value", "reason"),
    [
        (rop.DATETIME, datetime(2026, 1, 2), "x is a naive datetime"),
        (LINE, Line(lines=[Line(due=datetime(2026, 1, 2))]), r"x.lines\[0\].due is a naive datetime"),
        (rop.DATE, AT, "x must be a date, not datetime"),
        (rop.INT32, True, "x must be an int, not bool"),
        (rop.INT32, 2**31, "x does not fit an int32"),
        (rop.DECIMAL, 0.1, "x must be a Decimal, not float"),
        (rop.DECIMAL, Decimal("1E+1001"), "x has an exponent"),
        (rop.DOUBLE, math.nan, "x is not a finite number"),
        (rop.STRING, "\ud800", "x holds a lone surrogate"),
        (STRINGS, "abc", "x must be a list, not str"),
        (LINE, "a", "x must be an instance of Line, not str"),
        (LINE, {"skew": "a"}, "x.skew is not a field of Line"),
        (LINE, {"qty": 0}, "x.qty must be at least 1"),
        (rop.DECIMAL, "1,5", "x is not a number"),
        (rop.DECIMAL, "", "x is not a number"),
        (LINE, Line(qty=0), "x.qty must be at least 1"),
        (rop.ANY, {1: 2}, "x must have str keys"),
        (rop.ANY, {1}, "x must be a scalar, a list or a mapping, not set"),
        (rop.FILE, b"content", "x needs a file type"),
        (rop.FILE, "no/such/file.png", "x can't be read"),
        (rop.FILE, io.StringIO("text"), "x must be opened in binary mode"),
    ],
)
def test_refused(of, value, reason):
    with pytest.raises(RefusedError, match=reason):
        sent(of, value)


def test_a_value_that_contains_itself_is_refused():
    line = Line()
    line.line = line
    with pytest.raises(RefusedError, match="contains itself"):
        sent(LINE, line, checks=False)


def test_a_misspelt_keyword_is_a_type_error():
    with pytest.raises(TypeError, match="'sesion'"):
        Gateway().client.call("m", sesion="a")


def test_every_form_of_upload_is_sent_whole_on_each_attempt(tmp_path):
    path = tmp_path / "a.png"
    path.write_bytes(b"\xfb\xff\xfe!")
    reading, writing = os.pipe()
    os.write(writing, path.read_bytes())
    os.close(writing)
    midway = io.BytesIO(b"skip" + path.read_bytes())
    midway.seek(4)
    with path.open("rb") as file, open(reading, "rb") as pipe:
        for upload in path, str(path), file, Upload(pipe, type="png"), Upload(midway, name="b.png"):
            gateway = Gateway(httpx.Response(503), "{}")
            gateway.call(PUT, upload)
            first, second = gateway.requests
            assert gateway.params["x"] == "png@+//+IQ=="
            assert first.content == second.content
            assert int(second.headers["content-length"]) == len(second.content)
        assert not file.closed


def test_multipart():
    gateway = Gateway(profile=TOP)
    gateway.client.call("m", {"title": "中", "x": Upload(b"\0\r\n", name='a"b.png')})
    [request] = gateway.requests
    message = message_from_bytes(f"Content-Type: {request.headers['content-type']}\r\n\r\n".encode() + request.content)
    parts = [(part.get_filename(), part.get_payload(decode=True)) for part in message.get_payload()]
    assert parts == [(None, "中".encode()), ('a"b.png', b"\0\r\n")]
    assert int(request.headers["content-length"]) == len(request.content)


def test_a_file_that_shrinks_fails_the_call(tmp_path):
    path = tmp_path / "a.png"
    path.write_bytes(bytes(100_000))
    gateway = Gateway(httpx.Response(503), retries=1, observer=lambda _: path.write_bytes(b""))
    with pytest.raises(TransportError, match="became shorter"):
        gateway.call(PUT, path)
