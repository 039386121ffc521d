"""A partner's program, written against what the second release added. It is never edited."""

import asyncio

import blocking
import in_a_loop
from sample import Client

blocking.renew_a_session()
blocking.serve_tenants()
blocking.fake()
with Client() as client:
    blocking.fail_to_provide(client)
    blocking.pass_a_dict(client)
    blocking.page(client)
    blocking.meet_a_rate_limit(client)

asyncio.run(in_a_loop.share_a_session())
asyncio.run(in_a_loop.share_a_session())
asyncio.run(in_a_loop.serve_tenants())
asyncio.run(in_a_loop.page())
asyncio.run(in_a_loop.fake())
