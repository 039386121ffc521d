"""Providers, copies and paging, with an async client that several event loops use in turn."""

import asyncio

from expect import ORDER, SECRET, same
from sample import AsyncClient, AsyncDownload

asked: list[str] = []


async def credentials() -> tuple[str, str]:
    return "000001", SECRET


async def log_on() -> str:
    asked.append("OLD" if not asked else (await client.user.logon(user_name="tomson")).access_token or "")
    return asked[-1]


client: AsyncClient = AsyncClient(credentials_provider=credentials, session_provider=log_on, headers={"X-Tenant": "a"})


async def share_a_session() -> None:
    same(await asyncio.gather(*(client.order.get(order_id=1) for _ in range(4))), [ORDER] * 4)
    same(asked, ["OLD", "NEW"])


async def serve_tenants() -> None:
    tenant = client.with_options(app_key="000002", secret=SECRET, session_provider=lambda: "BBBB")
    same(await tenant.order.get(order_id=2), ORDER)
    await client.with_options(app_key="000003", secret=SECRET).shop.ping()


async def page() -> None:
    async with AsyncClient() as anonymous:
        same([order.order_id async for order in anonymous.order.search_all()], [1, 2, 3])
        same([order.order_id async for order in anonymous.order.scan_all()], [1, 2])
        same([order.order_id async for order in anonymous.order.feed_all()], [1, 2])


async def fake() -> None:
    same(await AsyncDownload.from_bytes(b"a,b", content_type="text/csv").read(), b"a,b")
