"""Providers, copies, JSON forms, paging and rate limits, with a blocking client."""

import logging
from collections.abc import Iterator
from logging.handlers import BufferingHandler
from unittest.mock import create_autospec

import httpx
from expect import ORDER, PLACED_AT, SECRET, raises, same
from sample import (
    Attempt,
    Client,
    CredentialsProvider,
    Download,
    ErrorCode,
    GatewayError,
    RefusedError,
    SessionProvider,
    UnreadableReplyError,
    types,
)


def renew_a_session() -> None:
    stored = ["OLD"]

    def log_on() -> str:
        return stored.pop() if stored else client.user.logon(user_name="tomson").access_token or ""

    provider: SessionProvider = log_on
    attempts: list[Attempt] = []
    with Client(session_provider=provider, observer=attempts.append, retries=0) as client:
        order = client.order.get(order_id=1)
        same(order, ORDER)
        client.order.save(order=types.Order.from_dict(order.to_dict()), notify_ids=[1, 2])
        client.order.save(order=types.Order.from_json(order.to_json()), notify_ids=(1, 2))
    same([attempt.method for attempt in attempts], ["order.get", "user.logon", "order.get", "order.save", "order.save"])
    ended = attempts[0].error
    same(isinstance(ended, GatewayError) and ended.code == ErrorCode.INVALID_SESSION, True)


def fail_to_provide(client: Client) -> None:
    def log_on() -> str:
        raise LookupError("no token")

    error = raises(RefusedError, lambda: client.with_options(session_provider=log_on).order.get(order_id=1))
    same(type(error.__cause__), LookupError)


def pass_a_dict(client: Client) -> None:
    order: types.OrderDict = {
        "order_id": 7091800003790954036,
        "status": "paid",
        "placed_at": PLACED_AT,
        "total_price": "19.90",
        "extra_info": {"ratio": 0.5},
    }
    client.order.save(order=order, notify_ids=[1, 2], session="NEW")


def serve_tenants() -> None:
    requests: list[httpx.Request] = []
    with httpx.Client(event_hooks={"request": [requests.append]}) as http:
        client = Client(http_client=http, headers={"X-Tenant": "main", "X-Region": "east"})
        with client.with_options(
            app_key="000002", secret=SECRET, session="BBBB", headers={"x-tenant": "north"}, timeout=60, locale="en"
        ) as tenant:
            same(tenant.order.get(order_id=2), ORDER)
    [request] = requests
    same([request.headers["X-Tenant"], request.headers["X-Region"]], ["north", "east"])
    same(request.extensions["rop_method"], "order.get")

    def credentials() -> tuple[str, str]:
        return "000003", SECRET

    provider: CredentialsProvider = credentials
    with Client(credentials_provider=provider) as client:
        client.shop.ping()
        client.with_options(credentials_provider=provider).shop.ping()
    with Client(credentials_provider=lambda: ("000002", SECRET), session_provider=lambda: "BBBB") as client:
        same(client.order.get(order_id=2), ORDER)


def page(client: Client) -> None:
    orders: Iterator[types.Order] = client.order.search_all()
    same([order.order_id for order in orders], [1, 2, 3])
    same([order.order_id for order in client.order.scan_all(timeout=60)], [1, 2])
    same([order.order_id for order in client.order.feed_all()], [1, 2])
    same([order.order_id for order in client.order.feed_all(cursor="k")], [2])


def meet_a_rate_limit(client: Client) -> None:
    log = BufferingHandler(capacity=10)
    logging.getLogger("sample").addHandler(log)
    logging.getLogger("sample").setLevel(logging.INFO)
    error = raises(GatewayError, client.with_options(retries=0).shop.ping)
    same((error.code, error.rate_limited, error.retry_after, error.request_id), ("70031", True, None, "r-1"))
    same(error.sub_errors, (("70031", "Wait"),))
    same([record.levelname for record in log.buffer], ["INFO"])


def fake() -> None:
    client = create_autospec(Client, instance=True)
    client.order.get.return_value = ORDER
    same(client.order.get(order_id=1), ORDER)
    client.shop.ping.side_effect = GatewayError("Slow down", rate_limited=True, retry_after=2)
    error = raises(GatewayError, client.shop.ping)
    same((error.rate_limited, error.retry_after), (True, 2))
    busy = UnreadableReplyError("Busy", status=429, retry_after=1)
    same((busy.rate_limited, busy.retry_after), (True, 1))
    with Download.from_bytes(b"a,b", content_type="text/csv") as download:
        same((download.content_type, download.read()), ("text/csv", b"a,b"))
