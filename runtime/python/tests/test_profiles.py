import base64
import json
from dataclasses import replace
from functools import partial
from pathlib import Path

import pytest
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import padding, rsa
from support import URL, Gateway

import rop
from rop import private_key
from rop.errors import RefusedError
from rop.json_request import JsonForm, JsonRules
from rop.profile import ROP, Profile, matcher
from rop.signing import Signer, sorted_names
from rop.templates import Templates, TemplateSigner

VECTORS = json.loads((Path(__file__).parents[3] / "conformance/gateways/signing.json").read_text(encoding="utf-8"))
RSA = Profile(
    digest="rsa-sha256",
    signer=partial(private_key.RsaSigner, rules=Templates("{pairs}", "{name}{value}", output="base64")),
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
    rules = Templates(vector["text"], vector["pair"], vector["join"], vector["output"])
    signer = TemplateSigner(
        Profile(digest=vector["digest"]), vector.get("secret", ""), method=vector["method"], rules=rules
    )
    if public_key := vector.get("publicKey"):
        text = signer.text((name, vector["params"][name]) for name in sorted_names(vector["params"]))
        verify(serialization.load_pem_public_key(public_key.encode()), vector["sign"], text)
    else:
        assert signer.sign(vector["params"]) == vector["sign"]


def test_other_braces_and_values_are_no_placeholders():
    rules = Templates(text="{{secret}}{0}{pairs}{", pair="{value}}{name}{secret}", join="{name}")
    text = TemplateSigner(ROP, "{pairs}", rules=rules).text([("a", "{name}"), ("{value}", "{1}")])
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
    with pytest.raises(RefusedError, match="the secret is not an RSA private key"):
        gateway.client.call("a")
    assert not gateway.requests


def test_rsa_is_never_taken_for_the_plain_hash_that_openssl_calls_so():
    with pytest.raises(ValueError, match="needs a signer"):
        Signer(RSA, "secret").sign({})


@pytest.mark.parametrize("method", ["..", "a/../../b", "//a.example", "%2e%2e", "..\\a", "a?b", "a#b", "a\n", "é"])
def test_a_path_leads_nowhere_else(method):
    gateway = Gateway(profile=replace(ROP, signer=partial(TemplateSigner, rules=Templates("", "", path="/{method}"))))
    with pytest.raises(RefusedError, match="has the path"):
        gateway.client.call(method)
    assert not gateway.requests


def test_a_path_keeps_the_escapes_of_the_url():
    profile = replace(ROP, signer=partial(TemplateSigner, rules=Templates("", "", path="/v{version}/{method/}")))
    gateway = Gateway(profile=profile, url=f"{URL}/a%2Fb/")
    gateway.client.call("orders.get")
    assert gateway.requests[0].url.raw_path == b"/router/a%2Fb/v1.0/orders/get"


def test_only_a_star_is_special_in_a_pattern():
    matches = matcher("[a]?.*!")
    assert [bool(matches(text)) for text in ("[a]?.\nb!", "a?.!", "[a]x.!", "[a]?.!\n")] == [True, False, False, False]


@pytest.mark.parametrize(("value", "reason"), [({"k": " "}, r"x\[k\] is empty"), ({}, "x is required")])
def test_an_indexed_value_is_not_dropped_for_being_blank(value, reason):
    method = rop.Method("m", "1.0", params=[rop.Field("x", rop.Type("map", item=rop.STRING), required=True)])
    gateway = Gateway(profile=replace(ROP, omit_blank=True))
    with pytest.raises(RefusedError, match=reason):
        gateway.call(method, value)
    gateway.call(method, {"k": "v"})
    assert gateway.params["x[k]"] == "v"


def test_a_json_body_has_types_and_no_blank_takes_a_system_parameters_place():
    gateway = Gateway(profile=replace(ROP, omit_blank=True, form=partial(JsonForm, rules=JsonRules(body="json"))))
    gateway.client.call("m", {"appKey": "", "count": 1, "text": "1", "list": [True]}, signed=False)
    system = {"appKey": "key", "format": "json", "locale": "zh_CN", "method": "m", "v": "1.0"}
    assert json.loads(gateway.requests[0].content) == system | {"count": 1, "text": "1", "list": [True]}
