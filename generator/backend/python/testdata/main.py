import datetime
import hashlib
import inspect
import sys
import typing
import warnings
from urllib.parse import parse_qs, urlencode

import httpx

import hazards
from hazards import types


def loaded():
    return {name for name in sys.modules if name.startswith(("hazards.types.", "hazards.services."))}


def answer(request):
    sent.update(parse_qs(request.content.decode()))
    return httpx.Response(200, json=[{"str": "a", "self": "hunter2", "rop": "name", "types": {"amount": 1.5}}])


def answer_page(request):
    answer(request)
    return httpx.Response(200, json={"toDict": ["a"], "from": 1})


sent = {}
http = httpx.Client(transport=httpx.MockTransport(answer))
client = hazards.Client(url="http://127.0.0.1:9/router", app_key="key", secret="secret", http_client=http)
assert loaded() == set()

with warnings.catch_warnings(record=True) as warned:
    warnings.simplefilter("always")
    [result] = client.close_.list(options="a", session_="b", self_="c", session="d")
assert [(str(warning.message), warning.filename) for warning in warned] == [("close.list 1.0 is deprecated", __file__)]
assert [sent[name] for name in ("options", "session", "self", "sessionId")] == [["a"], ["b"], ["c"], ["d"]]
assert loaded() == {"hazards.services.close", "hazards.types._close"}

assert (result.str, result.self, result.rop, result.types.amount) == ("a", "hunter2", types.NoneType.NAME, 1.5)
assert "hunter2" not in repr(result)
assert typing.get_type_hints(types.Shadows)["mro"] == list[datetime.date] | None
assert typing.get_type_hints(client.close_.list)["return"] == list[types.Shadows]
assert inspect.getdoc(client.close_.list).startswith('"Starts with a quote, holds """ and \\N and ends with one"\n')
assert types.Shadows.__doc__.strip() == "Ends with a backslash \\"
assert not hasattr(types, "Missing")

# The spec's names are those of the release, and the SDK's additions give way.
http = httpx.Client(transport=httpx.MockTransport(answer_page))
client = hazards.Client(url="http://127.0.0.1:9/router", app_key="key", secret="secret", http_client=http)
swapped: types.SequenceDict_ = {"rop": ["1.50"], "keys": "for values"}
with warnings.catch_warnings():
    warnings.simplefilter("ignore")
    page = client.with_options_(session="e").with_options.get(rop=0, headers="h", retries=swapped)
    assert (sent["headers"], sent["sessionId"]) == (["h"], ["e"])
    assert sent["retries"] == ['{"rop":[1.50],"values":"for values"}']
    assert list(client.with_options.get_all_2()) == ["a"]
assert client.with_options.get_all() is None
assert (page.to_dict, page.to_dict_()) == (["a"], {"toDict": ["a"], "from": 1})
assert types.SequenceDict.from_dict_(page.to_dict_()) == types.SequenceDict.from_json_(page.to_json_()) == page
assert types.Sequence.from_dict({"keys": "k"}) == types.Sequence(values="k")

# A type that only an event uses gives way to a typed dict, and to the receiver.
assert types.ModelDict.__optional_keys__ == {"from_json"}
pairs = {"appKey": "key", "inner": '{"note":"n"}', "method": "a.type.with.a.name.that.leaves.no.room.for.its.default"}
signed = "secret" + "".join(name + text for name, text in pairs.items()) + "secret"
[event] = hazards.Webhooks(app_key="key", secret="secret").parse(
    url="/",
    headers={"Content-Type": "application/x-www-form-urlencoded"},
    body=urlencode(pairs | {"sign": hashlib.sha1(signed.encode()).hexdigest().upper()}),
)
assert isinstance(event, hazards.WebhookEvent) and not isinstance(event, hazards.UnknownEvent)
assert event == type(event)(data=types.ModelDict_(inner=types.Webhooks2(note="n")))
