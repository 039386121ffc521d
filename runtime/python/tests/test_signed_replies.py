"""What only Python can get wrong. The conformance suite has the rules of signed replies."""

import pickle
from functools import partial

import pytest
from cryptography.hazmat.primitives.asymmetric.padding import PKCS1v15
from cryptography.hazmat.primitives.asymmetric.rsa import generate_private_key
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from support import Gateway

from rop.envelope import ReplyRules
from rop.errors import GatewayError, RefusedError, UnreadableReplyError
from rop.profile import CodeRules, ErrorKeys, Profile
from rop.signed_replies import ReplySignature, SignedReplyReader

KEY = generate_private_key(65537, 2048)
PUBLIC_KEY = KEY.public_key().public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo).decode()
SIGNED = Profile(
    platform_key_variable="ROP_PLATFORM_KEY",
    codes=CodeRules(not_run=["7"]),
    reader=partial(
        SignedReplyReader,
        rules=ReplyRules(ErrorKeys("code", "msg"), "*_response", "error_response"),
        signature=ReplySignature("sign", "hex", needs_key=True),
    ),
)


def signed(name, value, more=""):
    return f'{{"{name}":{value}{more},"sign":"{KEY.sign(value.encode(), PKCS1v15(), SHA256()).hex()}"}}'


def test_a_copy_can_bring_the_key(monkeypatch):
    monkeypatch.delenv("ROP_PLATFORM_KEY", raising=False)
    gateway = Gateway(signed("m_response", '{"a":1}'), profile=SIGNED)
    with pytest.raises(RefusedError, match="public key"):
        gateway.client.call("m")
    assert not gateway.requests
    assert gateway.client.with_options(platform_key=PUBLIC_KEY).call("m") == {"a": 1}


def test_a_platform_that_signs_no_replies_refuses_a_key():
    with pytest.raises(RefusedError, match="signs no replies"):
        Gateway(platform_key=PUBLIC_KEY)


def test_names_that_differ_only_in_a_lone_surrogate_are_repeated():
    reply = signed("\\ufffd_response", '{"a":1}', ',"\\ud800_response":{"a":2}')
    with pytest.raises(UnreadableReplyError, match="repeated"):
        Gateway(reply, profile=SIGNED, platform_key=PUBLIC_KEY).client.call("m")


def test_a_write_is_retried_only_while_its_failures_are_signed():
    failure = '{"code":"7","msg":"Busy"}'
    replies = signed("error_response", failure), f'{{"error_response":{failure}}}'
    gateway = Gateway(*replies, profile=SIGNED, platform_key=PUBLIC_KEY, retries=5)
    with pytest.raises(GatewayError, match=r"Busy \(unverified\)$") as caught:
        gateway.client.call("m")
    assert len(gateway.requests) == 2
    assert pickle.loads(pickle.dumps(caught.value)).unverified
