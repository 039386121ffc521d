"""What only Python can get wrong. The conformance suite has the rules of notifications."""

import hashlib
import traceback
from datetime import timedelta

import pytest
from support import SECRET

from rop.errors import RefusedError
from rop.profile import ROP
from rop.templates import Templates
from rop.webhook_message import WebhookError
from rop.webhook_signature import SignatureRules
from rop.webhooks import Places, Receiver, Sender, UnknownEvent

BODY = '{"type":"茶"}'
HEADERS = {"Sign": hashlib.md5(f"{SECRET}/{BODY}".encode()).hexdigest().upper()}


class Webhooks(Receiver):
    _sender = Sender(
        ROP, SignatureRules("header:sign", "md5", Templates("{secret}{url}{body}", "")), Places("type", time="at"), {}
    )


@pytest.mark.parametrize("body", [BODY, BODY.encode(), bytearray(BODY.encode())])
def test_a_body_is_bytes_or_text(body):
    events = Webhooks(secret=SECRET).parse(url="/", headers=HEADERS, body=body)
    assert events == [UnknownEvent(type="茶", data={"type": "茶"})]


def test_a_parsed_body_is_refused():
    with pytest.raises(WebhookError, match="keep the raw body"):
        Webhooks(secret=SECRET).parse(url="/", headers=HEADERS, body={"type": "茶"})


@pytest.mark.parametrize("change", [{"url": "/\udc80"}, {"headers": {"sign": "\udc80"}}, {"body": "\udc80"}])
def test_a_lone_surrogate_is_refused_with_no_secret(change):
    with pytest.raises(WebhookError, match="UTF-8") as caught:
        Webhooks(secret=SECRET).parse(**{"url": "/", "headers": HEADERS, "body": BODY} | change)
    assert SECRET not in "".join(traceback.format_exception(caught.value)) + repr(caught.value.__context__)


def test_a_sender_that_needs_no_app_key_ignores_another_apps_environment(monkeypatch):
    monkeypatch.setenv("ROP_APP_SECRET", "another")
    assert Webhooks(secret=SECRET).parse(url="/", headers=HEADERS, body=BODY)


@pytest.mark.parametrize(
    "setting", [{"app_key": 1}, {"secret": b"a"}, {"max_age": 0}, {"max_age": timedelta(1)}, {"max_body_bytes": 0}]
)
def test_a_bad_setting_is_named(setting):
    with pytest.raises(RefusedError, match=next(iter(setting))):
        Webhooks(**{"secret": SECRET} | setting)
