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
from celery import Celery
from celery.contrib.testing.worker import start_worker
from fastapi.testclient import TestClient
from pydantic import TypeAdapter, ValidationError

from sample import AsyncClient, AsyncDownload, Client, Download, GatewayError, RefusedError, RopError, types

ORDER = {"order_id": 2**53 + 1, "status": "new", "lines": [{"sku": "A1", "quantity": 2, "price": "19.90"}]}


def test_routes_call_the_platform():
    with TestClient(shop.app) as web:
        assert web.post("/orders", json=ORDER).json()["order_id"]
        orders = [types.Order.from_dict(order) for order in web.get("/orders").json()]
        assert web.get("/openapi.json").json()["components"]["schemas"]
    with Client(session="any") as client:
        assert orders == list(client.order.search_all())
        assert (len(orders), orders[:1]) == (3, client.order.search().orders)


def test_models_pass_through_fastapi():
    web = TestClient(shop.app)
    echoed = web.post("/echo/order", json=ORDER).json()
    assert {name: echoed[name] for name in ORDER} == ORDER
    assert web.post("/echo/photo", json={"thumbnail": "/9j/4A=="}).json()["thumbnail"] == "_9j_4A=="
    assert web.post("/echo/order", json={"order_id": "x"}).status_code == 422


def test_fastapi_reads_a_posted_to_dict():
    web = TestClient(shop.app)
    with Client(session="any") as client:
        order = client.order.search().orders[0]
    assert order.order_id and order.ship_to.postal_code
    echoed = web.post("/echo/order", json=order.to_dict()).json()
    assert TypeAdapter(types.Order).validate_python(echoed) == order
    assert "order_id" in echoed and "orderId" not in str(web.get("/openapi.json").json())
    assert web.post("/echo/order", json={"orderId": "x"}).status_code == 422

    health, adapter = (
        types.ReportHealthResponse(details=[Decimal("0.1" + "0" * 20 + "1")]),
        TypeAdapter(types.ReportHealthResponse),
    )
    assert adapter.validate_python(health.to_dict()) == health
    with pytest.raises(ValidationError):
        adapter.validate_python({"details": {"$decimal": "x"}})


def test_errors_come_back_from_a_celery_worker():
    app = Celery(broker="memory://", backend="cache+memory://")
    app.conf.update(broker_transport_options={"polling_interval": 0.01}, worker_hijack_root_logger=False)
    error = {"code": "37", "message": "Slow", "solution": "Wait", "subErrors": [{"code": "a", "message": "b"}]}
    replies = [httpx.Response(429, json=error, headers={"retry-after": "7"}), httpx.Response(502), None]
    raised = []

    def answer(request):
        if not (reply := replies.pop(0)):
            raise httpx.ConnectTimeout("late")
        return reply

    @app.task
    def get_user():
        with httpx.Client(transport=httpx.MockTransport(answer)) as http:
            try:
                Client(http_client=http, retries=0).user.get(user_id="1")
            except RopError as error:
                raised.append(error)
                raise

    with start_worker(app, perform_ping_check=False):
        for _ in range(len(replies)):
            restored = get_user.delay().get(timeout=60, interval=0.01, propagate=False)
            assert restored is not raised[-1]
            assert (type(restored), str(restored)) == (type(raised[-1]), str(raised[-1]))
            raw = {"body": b"", "excerpt": b""}
            assert vars(restored) | raw == vars(raised[-1]) | raw
    assert (raised[0].code, raised[0].retry_after) == ("37", 7)
    assert GatewayError(str(raised[0])).code == "37"


def test_a_logon_outlives_the_call_that_asked_under_trio():
    async def main():
        release, asked = trio.Event(), []

        async def log_on(app_key):
            asked.append(app_key)
            await release.wait()
            return "any"

        async with AsyncClient(session_provider=log_on) as client:
            with pytest.raises(RefusedError, match="timed out waiting"):
                await client.order.search(timeout=0.05)
            release.set()
            assert (await client.order.search()).orders
            # This logon is still running when Trio ends.
            with trio.move_on_after(0.05):
                await client.with_options(session_provider=trio.sleep_forever).order.search()
        return asked

    assert trio.run(main) == [os.environ["ROP_APP_KEY"]]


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
