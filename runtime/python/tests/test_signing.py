import json
from pathlib import Path

import pytest
from support import Gateway

from rop.profile import Profile
from rop.signing import Signer, sorted_names

VECTORS = json.loads((Path(__file__).parents[2] / "go/testdata/signatures.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize("vector", VECTORS, ids=lambda vector: vector["name"])
def test_vector(vector):
    assert Signer(Profile(digest=vector["digest"]), vector["secret"]).sign(vector["params"]) == vector["sign"]


def test_a_client_sends_the_signature_of_rops_manual():
    gateway = Gateway(app_key="000001", secret="abcdef", format="xml")
    gateway.client.call(
        "user.create", {"userName": "tomson", "age": 24, "sex": 1, "note": "x"}, unsigned=["note"], session="AAAA"
    )
    assert gateway.params["sign"] == "8625FD7EEAE1E68203B48C64DE495792BF59E833"
    assert gateway.params["note"] == "x"


def test_names_sort_by_utf16_code_unit():
    assert sorted_names(["\uffee", "\U0001f600", "a", "B"]) == ["B", "a", "\U0001f600", "\uffee"]
