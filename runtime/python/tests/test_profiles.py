import base64
import json
from dataclasses import replace
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from support import URL, Gateway

import rop
from rop import private_key
from rop.profile import matcher
from rop.signing import Signer

VECTORS = json.loads((Path(__file__).parents[3] / "conformance/gateways/signing.json").read_text(encoding="utf-8"))
RSA = replace(
    rop.ROP, digest="rsa-sha256", signature=rop.SignatureRules(output="base64", with_key=private_key.sign_rsa_sha256)
)


def verify(public_key, signature, text):
    public_key.verify(base64.b64decode(signature), text.encode(), padding.PKCS1v15(), hashes.SHA256())


def new_key(encryption=None):
    key = rsa.generate_private_key(65537, 2048)
    encryption = encryption or serialization.NoEncryption()
    pem = key.private_bytes(serialization.Encoding.PEM, serialization.PrivateFormat.PKCS8, encryption)
    return pem.decode(), key.public_key()


@pytest.mark.parametrize("vector", VECTORS, ids=lambda vector: f"{vector['gateway']} {vector['name']}")
def test_vendors_signature(vector):
    rules = rop.SignatureRules(vector["text"], vector["pair"], vector["join"], vector["output"])
    signer = Signer(vector.get("secret", ""), vector["digest"], rules, vector["method"])
    if public_key := vector.get("publicKey"):
        verify(serialization.load_pem_public_key(public_key.encode()), vector["sign"], signer.text(vector["params"]))
    else:
        assert signer.sign(vector["params"]) == vector["sign"]


def test_other_braces_and_values_are_no_placeholders():
    rules = rop.SignatureRules(text="{{secret}}{0}{pairs}{", pair="{value}}{name}{secret}", join="{name}")
    text = Signer("{pairs}", "md5", rules).text({"a": "{name}", "{value}": "{1}"})
    assert text == "{{pairs}}{0}{name}}a{secret}{name}{1}}{value}{secret}{"


def test_a_key_is_loaded_once_for_all_its_calls():
    pem, public_key = new_key()
    gateway, loads = Gateway(profile=RSA, secret=pem), private_key._load.cache_info().misses
    gateway.client.call("a")
    gateway.client.with_options(retries=0).call("b")
    assert private_key._load.cache_info().misses == loads + 1
    verify(public_key, gateway.params["sign"], "appKeykeyformatjsonlocalezh_CNmethodbv1.0")


def test_a_key_with_a_passphrase_is_refused():
    gateway = Gateway(profile=RSA, secret=new_key(serialization.BestAvailableEncryption(b"word"))[0])
    with pytest.raises(rop.RefusedError, match="the secret is not an RSA private key"):
        gateway.client.call("a")
    assert not gateway.requests


def test_rsa_is_never_taken_for_the_plain_hash_that_openssl_calls_so():
    with pytest.raises(ValueError, match="needs SignatureRules"):
        rop.sign({}, "secret", "rsa-sha256")


@pytest.mark.parametrize("method", ["..", "a/../../b", "//a.example", "%2e%2e", "..\\a", "a?b", "a#b", "a\n", "é"])
def test_a_path_leads_nowhere_else(method):
    gateway = Gateway(profile=replace(rop.ROP, request=rop.RequestRules(path="/{method}")))
    with pytest.raises(rop.RefusedError, match="has the path"):
        gateway.client.call(method)
    assert not gateway.requests


def test_a_path_keeps_the_escapes_of_the_url():
    profile = replace(rop.ROP, request=rop.RequestRules(path="/v{version}/{method/}"))
    gateway = Gateway(profile=profile, url=f"{URL}/a%2Fb/")
    gateway.client.call("orders.get")
    assert gateway.requests[0].url.raw_path == b"/router/a%2Fb/v1.0/orders/get"


def test_only_a_star_is_special_in_a_pattern():
    matches = matcher("[a]?.*!")
    assert [bool(matches(text)) for text in ("[a]?.\nb!", "a?.!", "[a]x.!", "[a]?.!\n")] == [True, False, False, False]


def test_enveloped_chooses_the_rules_unless_a_profile_has_its_own():
    for changed, like in (replace(rop.ROP, enveloped=True), rop.TOP), (replace(rop.TOP, enveloped=False), rop.ROP):
        assert (changed.reply, changed.codes) == (like.reply, like.codes)
    assert rop.TOP.reply.error == "error_response"
    assert replace(rop.TOP, reply=rop.ReplyRules()).reply.error == ""


@pytest.mark.parametrize(("value", "reason"), [({"k": " "}, r"x\[k\] is empty"), ({}, "x is required")])
def test_an_indexed_value_is_not_dropped_for_being_blank(value, reason):
    method = rop.Method("m", "1.0", params=[rop.Field("x", rop.Type("map", item=rop.STRING), required=True)])
    gateway = Gateway(profile=replace(rop.ROP, omit_blank=True))
    with pytest.raises(rop.RefusedError, match=reason):
        gateway.call(method, value)
    gateway.call(method, {"k": "v"})
    assert gateway.params["x[k]"] == "v"


def test_a_json_body_has_types_and_no_blank_takes_a_system_parameters_place():
    gateway = Gateway(profile=replace(rop.ROP, omit_blank=True, request=rop.RequestRules(body="json")))
    gateway.client.call("m", {"appKey": "", "count": 1, "text": "1", "list": [True]}, signed=False)
    system = {"appKey": "key", "format": "json", "locale": "zh_CN", "method": "m", "v": "1.0"}
    assert json.loads(gateway.requests[0].content) == system | {"count": 1, "text": "1", "list": [True]}
