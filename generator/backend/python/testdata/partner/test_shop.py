"""A partner's tests. ROP_URL is the mock of the sample, and README the SDK's own."""

import asyncio
import logging
import os
import re
from decimal import Decimal
from pathlib import Path
from unittest.mock import create_autospec
from urllib.parse import parse_qs

import httpx
import pytest
import shop
import trio
from fastapi.testclient import TestClient

from sample import AsyncClient, AsyncDownload, Client, Download, RefusedError, types

ORDER = {"order_id": 2**53 + 1, "status": "new", "lines": [{"sku": "A1", "quantity": 2, "price": "19.90"}]}


def test_routes_call_the_platform():
    with TestClient(shop.app) as web:
        assert web.post("/orders", json=ORDER).json()["order_id"]
        orders = [types.Order.from_dict(order) for order in web.get("/orders").json()]
        assert web.get("/openapi.json").json()["components"]["schemas"]
    with Client(session="any") as client:
        assert orders == list(client.order.search_all()) == client.order.search().orders * 3


def test_models_pass_through_fastapi():
    web = TestClient(shop.app)
    echoed = web.post("/echo/order", json=ORDER).json()
    assert {name: echoed[name] for name in ORDER} == ORDER
    assert web.post("/echo/photo", json={"thumbnail": "/9j/4A=="}).json()["thumbnail"] == "_9j_4A=="
    assert web.post("/echo/order", json={"order_id": "x"}).status_code == 422


def test_dicts_as_arguments_and_a_hook_that_traces():
    requests = []
    with httpx.Client(event_hooks={"request": [requests.append]}) as http:
        client = Client(session="any", http_client=http)
        assert shop.place_sample(client).order_id
        with pytest.raises(RefusedError, match=r"lines\[0]\.skew is not a field of Line"):
            shop.place_misspelt(client)
    [request] = requests
    assert request.extensions["rop_method"] == "order.create"
    assert parse_qs(request.content.decode())["lines[0].price"] == ["19.90"]


def test_a_copy_has_its_own_groups_and_does_not_close_the_client():
    with Client() as client:
        orders = client.order
        with client.with_options(session="any") as tenant:
            assert tenant.order.search().orders
        with pytest.raises(RefusedError, match="needs a session"):
            orders.search()
        assert client.user.get(user_id="1").user_id


def test_paging_and_providers_under_trio():
    async def count():
        async with AsyncClient(session_provider=lambda: "any") as client:
            return len([order async for order in client.order.search_all()])

    assert trio.run(count) == 3


@pytest.mark.parametrize("instance", [True, False])
def test_a_blocking_fake(instance):
    client = create_autospec(Client, instance=instance, spec_set=True)
    client.order.place.return_value = types.Order(lines=[types.Line(price=Decimal(1))])
    assert shop.place_sample(client).lines[0].price == 1
    client.report.export.return_value = Download.from_bytes(b"a,b", content_type="text/csv")
    assert (client.report.export.return_value.content_type, client.report.export.return_value.read()) == (
        "text/csv",
        b"a,b",
    )
    with pytest.raises(TypeError, match="lines"):
        client.order.place()
    with pytest.raises(AttributeError):
        client.order.misspelt()


def test_an_async_fake():
    async def pages():
        yield types.Order(order_id=8)

    client = create_autospec(AsyncClient, instance=True)
    client.order.place.return_value = types.Order(order_id=7)
    client.order.search_all.return_value = pages()
    assert asyncio.run(shop.place(types.Order(), client)).order_id == 7
    assert asyncio.run(shop.orders(client)) == [{"orderId": 8}]
    client.order.place.assert_awaited_once_with(lines=[], ship_to=None)
    client.user.add_v0_9.return_value = "deprecated, and still async"
    assert asyncio.run(client.user.add_v0_9(user_name="name", salary=1)) == "deprecated, and still async"
    assert asyncio.run(AsyncDownload.from_bytes(b"a,b").read()) == b"a,b"


def test_the_readme(capsys, caplog):
    readme = Path(os.environ["README"]).read_text(encoding="utf-8")
    given = {"app_key": os.environ["ROP_APP_KEY"], "secret": os.environ["ROP_APP_SECRET"], "session": "any"}
    names = given | {"client": Client(), "Client": Client, "logging": logging, "log_on": lambda: "any"}
    for snippet in re.findall(r"(?s)```python\n(.*?)```", readme[readme.index("## Paging") :]):
        exec(snippet, names)
    assert capsys.readouterr().out.count("Order(") == 3
    names["test_is_throttled"]()
    assert names["tenant"].user.get(user_id="1").user_id
    assert names["client"].order.search().orders
    assert re.search(r"order\.search 1\.0, attempt 1, [\d.]+ s: HTTP 200", caplog.text)
