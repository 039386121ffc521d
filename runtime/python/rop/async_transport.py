"""Makes the attempts of a call, under asyncio or Trio."""

from collections.abc import AsyncGenerator, AsyncIterator, Iterator, Sequence
from contextlib import ExitStack
from typing import Any

import anyio
import httpx
from anyio.to_thread import run_sync

from .async_providers import wait_for_session, with_credentials
from .call import Call
from .download import AsyncDownload
from .exchange import FAILURES, Exchange
from .options import CallOptions, Settings
from .schema import Method


async def invoke(
    http: httpx.AsyncClient, settings: Settings, method: Method[Any], arguments: Sequence[object], options: CallOptions
) -> Any:
    settings = await with_credentials(settings, method.name, options)
    with ExitStack() as resources:
        call = Call(settings, method, options, resources)
        if method.has_files:
            await run_sync(call.prepare, arguments)  # Opening and measuring files would block the event loop.
        else:
            call.prepare(arguments)
        while True:
            if waiter := call.choose_session():
                call.logon = await wait_for_session(waiter)
            exchange = Exchange(call)
            try:
                result = await _attempt(http, exchange)
            except BaseException as error:
                delay = call.end_attempt(error)
                if delay is None:
                    raise
            else:
                call.end_attempt(None)
                return result
            await anyio.sleep(delay)


async def _attempt(http: httpx.AsyncClient, exchange: Exchange) -> Any:
    response = await _send(http, exchange)
    chunks = _chunks(response, exchange)
    try:
        exchange.begin_reply(response)
        while exchange.wants_more() and (chunk := await anext(chunks, None)) is not None:
            exchange.body += chunk
        if not exchange.call.method.download:
            return exchange.result()
        exchange.accept_download()
        return AsyncDownload(response, bytes(exchange.body), chunks)
    except BaseException:
        with anyio.CancelScope(shield=True):
            await chunks.aclose()
            await response.aclose()
        raise


async def _send(http: httpx.AsyncClient, exchange: Exchange) -> httpx.Response:
    content = exchange.request_body.content
    request = exchange.build(
        http.headers,
        _read_in_thread(content) if isinstance(content, Iterator) else content,
        exchange.deadline.async_trace,
    )
    try:
        with anyio.fail_after(exchange.deadline):
            return await http.send(request, stream=True, follow_redirects=False)
    except FAILURES as error:
        failure = exchange.failure(error)
    raise failure  # Raised inside the handler, its context would be an error that may show a secret.


async def _read_in_thread(content: Iterator[bytes]) -> AsyncIterator[bytes]:
    while (chunk := await run_sync(lambda: next(content, None))) is not None:
        yield chunk


async def _chunks(response: httpx.Response, exchange: Exchange) -> AsyncGenerator[bytes, None]:
    raw = response.aiter_bytes() if response.is_stream_consumed else response.aiter_raw()
    while True:
        if exchange.call.method.download:
            exchange.deadline.restart()
        try:
            with anyio.fail_after(exchange.deadline.left()):
                chunk = await anext(raw, None)
        except FAILURES as error:
            failure = exchange.failure(error)
            break
        if chunk is None:
            exchange.end_reply()
            return
        for piece in exchange.inflate(chunk):
            yield piece
    raise failure
