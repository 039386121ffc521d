"""A partner's program, written against the first release. It is never edited."""

import asyncio

import failures
import methods
import options
import twins
from sample import Client

with Client(session="AAAA") as client:
    methods.users(client.user)
    methods.orders(client.order)
    methods.reports(client.report)
    methods.stock(client.stock)
    options.of_a_client()
    options.of_a_call(client)
    options.raw_calls(client)
    failures.each_kind(client)
    failures.error_codes()
asyncio.run(twins.run())
