import logging
import traceback
from dataclasses import dataclass

import httpx
import pytest
from support import SECRET, URL, Gateway

import rop
from rop.errors import RefusedError, RopError, TransportError, UnreadableReplyError

SESSION = "my session/1"


def gateway_error(code, message="m"):
    return f'<error code="{code}"><message>{message}</message></error>'


@pytest.mark.parametrize(
    ("failure", "of_write", "of_read"),
    [
        (httpx.ConnectError("refused"), 3, 3),
        (gateway_error(37), 3, 3),
        (httpx.ReadError("reset"), 1, 3),
        (httpx.Response(502), 1, 3),
        (gateway_error(1), 1, 3),
        (gateway_error(9), 1, 1),
        (httpx.Response(307, headers={"location": URL}), 1, 1),
    ],
)
def test_attempts(failure, of_write, of_read):
    for verb, count in ("POST", of_write), ("GET", of_read):
        attempts = []
        gateway = Gateway(failure, observer=attempts.append)
        with pytest.raises(RopError):
            gateway.client.call("m", verb=verb)
        assert len(gateway.requests) == count
        assert [attempt.number for attempt in attempts] == list(range(1, count + 1))
        assert attempts[-1].retry_in is None
        assert all(0.1 <= attempt.retry_in / attempt.number <= 0.2 for attempt in attempts[:-1])


def test_a_supplied_client_adds_no_parameter_and_stays_open():
    gateway = Gateway()
    gateway.client.close()
    gateway.client.call("m")
    assert "a" not in gateway.params


def test_a_closed_client_refuses():
    with rop.Client(url=URL, app_key="key", secret=SECRET) as client:
        pass
    with pytest.raises(RefusedError, match="closed"):
        client.call("m")


def test_settings_default_to_the_environment(monkeypatch):
    monkeypatch.setenv("ROP_URL", "http://me:password@127.0.0.1:9/other?tenant=t")
    monkeypatch.setenv("ROP_APP_KEY", "from-environment")
    monkeypatch.delenv("ROP_APP_SECRET", raising=False)
    gateway = Gateway(url=None, app_key=None)
    gateway.client.call("m")
    assert (gateway.params["appKey"], gateway.params["tenant"]) == ("from-environment", "t")
    assert repr(gateway.client) == "Client(url='http://127.0.0.1:9/other', app_key='from-environment')"


@pytest.mark.parametrize("url", ["", "http://127.0.0.1:65545/", "http://127..1/"])
def test_a_url_that_would_lead_elsewhere_or_nowhere_is_refused(url):
    with pytest.raises(RefusedError, match="URL"):
        Gateway(url=url)


def test_a_client_closed_between_attempts_gives_our_error():
    def refuse(_):
        raise httpx.ConnectError("refused")

    http = httpx.Client(transport=httpx.MockTransport(refuse))
    with pytest.raises(TransportError, match="closed"):
        Gateway(http_client=http, observer=lambda _: http.close()).client.call("m")


def test_the_callers_own_error_is_left_alone():
    with pytest.raises(RuntimeError, match="mine"):
        Gateway(RuntimeError("mine")).client.call("m")


@pytest.mark.parametrize("body", ['{"data":{"token":"hunter2"}}', '{"token":"hunter2"'])
def test_an_unreadable_reply_shows_no_password_of_the_result(body):
    @dataclass
    class Login:
        token: object = None
        _wire_ = (rop.Field("token", rop.Type("string", secret=True)),)

    with pytest.raises(UnreadableReplyError, match="starts with") as caught:
        Gateway(body).call(rop.Method("m", "1.0", result=rop.Type("object", cls=lambda: Login)))
    assert "hunter2" not in str(caught.value)


@pytest.mark.parametrize("setting", [{"url": "ftp://a"}, {"timeout": 0}, {"retries": -1}, {"format": "yaml"}])
def test_bad_settings_are_refused(setting):
    with pytest.raises(RefusedError, match=f"(?i){next(iter(setting))}"):
        Gateway(**setting)


@pytest.mark.parametrize(
    "failure",
    [
        gateway_error(21, f"{SESSION} {SECRET} hunter2"),
        "<html>/router?sessionId=my%20session%2F1&password=hunter2",
        "x" * 195 + SESSION,
        httpx.RemoteProtocolError(f"illegal status line: {SESSION}"),
    ],
)
def test_errors_show_no_secret(failure):
    method = rop.Method("m", "1.0", params=[rop.Field("password", rop.Type("string", secret=True))])
    password = "hunter2"
    with pytest.raises(RopError) as caught:
        Gateway(failure).call(method, password, session=SESSION)
    shown = "".join(traceback.format_exception(caught.value)) + repr(caught.value.__context__)
    assert "***" in shown
    assert not [secret for secret in ("my se", "my%20", SECRET, password) if secret in shown]


def test_a_short_session_masks_map_keys_but_not_the_specs_names():
    prices = rop.Type("map", item=rop.INT32)
    method = rop.Method("m", "1.0", params=[rop.Field("prices", prices)], result=prices)
    with pytest.raises(RefusedError, match=r"m: prices\[\*\*\*] must be an int"):
        Gateway().call(method, {"s": "1"}, session="s")
    with pytest.raises(UnreadableReplyError, match=r": \[\*\*\*] is not a number"):
        Gateway('{"s":"x"}').call(method, None, session="s")


def test_httpx_logs_our_urls_without_their_queries(caplog):
    gateway = Gateway()
    with caplog.at_level(logging.INFO, "httpx"):
        gateway.client.call("m", verb="GET", session="abc")
        httpx.Client(transport=httpx.MockTransport(lambda _: httpx.Response(200))).get(URL + "?theirs=1")
    assert gateway.params["sessionId"] == "abc"
    assert [message.split()[3] for message in caplog.messages] == [URL, URL + "?theirs=1"]
