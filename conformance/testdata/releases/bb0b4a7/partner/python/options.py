"""Each option of a client and of a call, and raw calls."""

import os

import httpx
from expect import PONG, same
from sample import CallOptions, Client, Reply, types


def of_a_client() -> None:
    requests: list[httpx.Request] = []
    with httpx.Client(event_hooks={"request": [requests.append]}) as http:
        client = Client(
            app_key="000002",
            secret="abcdef",
            url=os.environ["ROP_URL"],
            session="BBBB",
            format="xml",
            locale="en",
            timeout=60,
            retries=0,
            max_reply_bytes=1000,
            checks=True,
            http_client=http,
        )
        same(client.user.get(user_id="1002"), types.User(user_id="1002", sex=types.Sex(7)))
        client.close()
        same((len(requests), http.is_closed), (1, False))


def of_a_call(client: Client) -> None:
    replies: list[Reply] = []
    options = CallOptions(
        session="BBBB", locale="en", timeout=60, extra_params={"channel": "web"}, on_reply=replies.append
    )
    same(client.stock.total(**options), 3)
    same([(reply.status, reply.headers["x-trace"], reply.body) for reply in replies], [(200, "abc", b"3")])


def raw_calls(client: Client) -> None:
    same(client.call("shop.ping", {"id": 7, "note": "hello"}, version="2.0", unsigned=["note"]), PONG)
    same(client.call("shop.ping", verb="GET", session="AAAA"), PONG)
    same(client.call("shop.ping", signed=False), PONG)
