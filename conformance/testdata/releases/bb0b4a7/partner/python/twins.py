"""The asynchronous twin of each method."""

import io
import os
from decimal import Decimal
from pathlib import Path

import httpx
from expect import ADDRESS, BIRTHDAY, COUNT, HEALTH, LINE, NEW_YEAR, ORDER, PONG, SESSION, STORED, TOMSON, same
from sample import AsyncClient, AsyncDownload, Attempt, Upload, types


async def run() -> None:
    async with AsyncClient(session="AAAA") as client:
        await methods(client)
        await downloads(client)
        raw = client.call(
            "shop.ping",
            {"id": 7, "note": "hello"},
            version="2.0",
            verb="POST",
            unsigned=["note"],
            signed=True,
            idempotent=False,
        )
        same(await raw, PONG)
        same(await client.stock.total(session="BBBB", locale="en", timeout=60, extra_params={"channel": "web"}), 3)
    await options()


async def methods(client: AsyncClient) -> None:
    same(await client.user.logon(user_name="tomson", password="123456"), SESSION)
    same(await client.user.create(user_name="tomson", age=24, sex=types.Sex.MALE), TOMSON)
    for add in (client.user.add, client.user.add_v0_9):
        added = add(
            user_name="tomson",
            salary=2500,
            password="123456",
            address=ADDRESS,
            birthday=BIRTHDAY,
            favorites=["tea", "go"],
        )
        same(await added, TOMSON)
    same(await client.user.get(user_id="1001", trace_id="t-1"), TOMSON)
    same(await client.user.upload_photo(user_id="1001", photo=Upload(io.BytesIO(b"PNG"), type="png")), STORED)
    await client.user.logout()

    placed = client.order.place(
        lines=[LINE], ship_to=ADDRESS, gift=True, labels={"po": "7"}, device=types.Device(model="till")
    )
    same(await placed, ORDER)
    same((await client.order.search(statuses=["placed", "lost"], since=NEW_YEAR, page_size=10)).total, 1)
    same(await client.report.health(), HEALTH)

    counted = client.stock.count(
        weight=1.5,
        cost=Decimal("19.90"),
        seal=b"PNG",
        note={"by": "tom"},
        shelves=[[1, 2]],
        from_="north",
        timeout_=5,
        scan="photo.png",
    )
    same(await counted, COUNT)
    same(await client.stock.lines(), [LINE])
    same(await client.stock.levels(), {"tea": 2})
    same(await client.stock.total(), 7091800003790954036)


async def downloads(client: AsyncClient) -> None:
    async with await client.report.export(day=BIRTHDAY) as download:
        same((download.content_type, download.headers["x-trace"], await download.read()), ("text/csv", "abc", b"a,b\n"))
    async with await client.report.export(day=BIRTHDAY) as download:
        same((await download.save(Path("twin.csv")), Path("twin.csv").read_bytes()), (4, b"a,b\n"))
    pieces: AsyncDownload = await client.report.export(day=BIRTHDAY)
    same(b"".join([piece async for piece in pieces]), b"a,b\n")
    await pieces.aclose()


async def options() -> None:
    verbs: list[str] = []
    attempts: list[Attempt] = []

    async def note(request: httpx.Request) -> None:
        verbs.append(request.method)

    async with httpx.AsyncClient(event_hooks={"request": [note]}) as http:
        client = AsyncClient(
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
            observer=attempts.append,
            http_client=http,
        )
        same((await client.user.get(user_id="1002")).sex, 7)
        await client.aclose()
        same((verbs, len(attempts), http.is_closed), (["GET"], 1, False))
