"""The Python client of the benchmarks, as bench/README.md describes."""

import hashlib
import json
import os
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone
from functools import partial
from typing import Any
from urllib.parse import urlencode

import httpx

from bench import Client

BEIJING = timezone(timedelta(hours=8))
FORM = {"content-type": "application/x-www-form-urlencoded; charset=UTF-8"}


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


def search_rop(http: httpx.Client, url: httpx.URL, app_key: str, secret: str) -> Sequence[object]:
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
    params["sign"] = hashlib.sha1(signed_text(secret, params)).hexdigest().upper()
    reply = http.post(url, data=params, headers=FORM).raise_for_status().json()
    if "errorToken" in reply:
        raise RuntimeError(reply["message"])
    return read_page(reply).items


def search_jd(http: httpx.Client, url: httpx.URL, app_key: str, secret: str) -> Sequence[object]:
    search = {"keyword": "green tea", "page": 1, "pageSize": 20, "inStock": True, "shop": "north"}
    form = {"360buy_param_json": json.dumps(search, separators=(",", ":"))}
    timestamp = datetime.now(BEIJING).strftime("%Y-%m-%d %H:%M:%S")
    query = {"app_key": app_key, "method": "item.search", "v": "2.0", "timestamp": timestamp}
    query["sign"] = hashlib.md5(signed_text(secret, query | form)).hexdigest().upper()
    address = url.copy_with(query=urlencode(query).encode())
    reply = http.post(address, data=form, headers=FORM).raise_for_status().json()
    if "error_response" in reply:
        raise RuntimeError(reply["error_response"]["zh_desc"])
    return read_page(reply["item_search_responce"]).items


def signed_text(secret: str, params: dict[str, str]) -> bytes:
    return (secret + "".join(name + params[name] for name in sorted(params)) + secret).encode()


def read_page(result: dict[str, Any]) -> Page:
    items = [Item(item["id"], item["title"], item["price"], item["onSale"]) for item in result["items"]]
    return Page(result["total"], items)


def time_slice(search: Callable[[], Sequence[object]], milliseconds: int, pause: int) -> None:
    calls, spent, end = 0, 0, time.perf_counter_ns() + milliseconds * 1_000_000
    while time.perf_counter_ns() < end:
        if pause:
            time.sleep(pause / 1000)
        start = time.perf_counter_ns()
        if len(search()) != 3:
            raise RuntimeError("expected three items")
        spent += time.perf_counter_ns() - start
        calls += 1
    print(calls, spent, flush=True)


def take_orders(client: Client, preset: str) -> None:
    url, app_key, secret = httpx.URL(os.environ["ROP_URL"]), os.environ["ROP_APP_KEY"], os.environ["ROP_APP_SECRET"]
    by_hand = search_jd if preset == "jd" else search_rop
    with httpx.Client(timeout=30) as http:
        sides = {"sdk": partial(search_by_sdk, client), "hand": partial(by_hand, http, url, app_key, secret)}
        for side, milliseconds, pause in map(str.split, sys.stdin):
            time_slice(sides[side], int(milliseconds), int(pause))


def run(mode: str, argument: str) -> None:
    with Client() as client:
        if mode == "calls":
            take_orders(client, argument)
        elif mode == "upload":
            client.file.put(file=argument)
            print(os.path.getsize(argument))
        elif mode == "download":
            print(sum(map(len, client.file.get(size=int(argument)))))
        else:
            sys.exit(f"unknown mode {mode!r}")


if __name__ == "__main__":
    run(*sys.argv[1:])
