"""Makes the attempts of a call, blocking."""

import time
from collections.abc import Generator, Sequence
from contextlib import ExitStack
from typing import Any

import httpx

from .call import Call
from .deadline import watch
from .download import Download
from .exchange import FAILURES, Exchange
from .options import CallOptions, Settings
from .schema import Method
from .sync_providers import wait_for_session, with_credentials


def invoke(
    http: httpx.Client, settings: Settings, method: Method[Any], arguments: Sequence[object], options: CallOptions
) -> Any:
    settings = with_credentials(settings, method.name, options)
    with ExitStack() as resources:
        call = Call(settings, method, options, resources)
        call.prepare(arguments)
        while True:
            if waiter := call.choose_session():
                call.logon = wait_for_session(waiter)
            exchange = Exchange(call)
            try:
                result = _attempt(http, exchange)
            except BaseException as error:
                delay = call.end_attempt(error)
                if delay is None:
                    raise
            else:
                call.end_attempt(None)
                return result
            time.sleep(delay)


def _attempt(http: httpx.Client, exchange: Exchange) -> Any:
    response = _send(http, exchange)
    try:
        exchange.begin_reply(response)
        chunks = _chunks(response, exchange)
        while exchange.wants_more() and (chunk := next(chunks, None)) is not None:
            exchange.body += chunk
        if not exchange.call.method.download:
            return exchange.result()
        exchange.accept_download()
        return Download(response, bytes(exchange.body), chunks)
    except BaseException:
        response.close()
        raise


def _send(http: httpx.Client, exchange: Exchange) -> httpx.Response:
    request = exchange.build(http.headers, exchange.request_body.content, exchange.deadline.trace)
    try:
        return http.send(request, stream=True, follow_redirects=False)
    except FAILURES as error:
        failure = exchange.failure(error)
    raise failure  # Raised inside the handler, its context would be an error that may show a secret.


def _chunks(response: httpx.Response, exchange: Exchange) -> Generator[bytes, None, None]:
    watch(response.extensions.get("network_stream"))
    raw = iter([response.content]) if response.is_stream_consumed else response.iter_raw()
    while True:
        if exchange.call.method.download:
            exchange.deadline.restart()
        try:
            chunk = next(raw, None)
            if chunk is None:
                return exchange.end_reply()
            exchange.deadline.left()
        except FAILURES as error:
            failure = exchange.failure(error)
            break
        yield from exchange.inflate(chunk)
    raise failure
