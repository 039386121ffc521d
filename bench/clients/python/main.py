"""The Python client of the benchmarks, as bench/README.md describes."""

import hashlib
import os
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import httpx

from bench import Client

WARM_UP_CALLS = 200


@dataclass(slots=True)
class Item:
    id: int
    title: str
    price: float
    on_sale: bool


@dataclass(slots=True)
class Page:
    total: int
    items: list[Item]


def search_by_sdk(client: Client) -> Sequence[object]:
    return client.item.search(keyword="green tea", page=1, page_size=20, in_stock=True, shop="north").items or []


def search_by_hand(http: httpx.Client, url: httpx.URL, app_key: str, secret: str) -> Sequence[object]:
    params = {
        "appKey": app_key,
        "method": "item.search",
        "v": "1.0",
        "format": "json",
        "locale": "zh_CN",
        "keyword": "green tea",
        "page": str(1),
        "pageSize": str(20),
        "inStock": "true",
        "shop": "north",
    }
    signed = secret + "".join(name + params[name] for name in sorted(params)) + secret
    params["sign"] = hashlib.sha1(signed.encode()).hexdigest().upper()
    response = http.post(url, data=params, headers={"content-type": "application/x-www-form-urlencoded; charset=UTF-8"})
    reply = response.raise_for_status().json()
    if "errorToken" in reply:
        raise RuntimeError(reply["message"])
    items = [Item(item["id"], item["title"], item["price"], item["onSale"]) for item in reply["items"]]
    return Page(reply["total"], items).items


def calls_a_second(search: Callable[[], Sequence[object]], seconds: float) -> float:
    for _ in range(WARM_UP_CALLS):
        search()
    calls, start = 0, time.perf_counter()
    while (elapsed := time.perf_counter() - start) < seconds:
        if len(search()) != 3:
            raise RuntimeError("expected three items")
        calls += 1
    return calls / elapsed


def run(mode: str, argument: str) -> float:
    if mode == "hand":
        url, app_key, secret = httpx.URL(os.environ["ROP_URL"]), os.environ["ROP_APP_KEY"], os.environ["ROP_APP_SECRET"]
        with httpx.Client(timeout=30) as http:
            return calls_a_second(partial(search_by_hand, http, url, app_key, secret), float(argument))
    with Client() as client:
        if mode == "sdk":
            return calls_a_second(partial(search_by_sdk, client), float(argument))
        if mode == "upload":
            client.file.put(file=argument)
            return os.path.getsize(argument)
        if mode == "download":
            return sum(map(len, client.file.get(size=int(argument))))
    sys.exit(f"unknown mode {mode!r}")


if __name__ == "__main__":
    print(round(run(*sys.argv[1:])))
