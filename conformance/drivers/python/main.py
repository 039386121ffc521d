"""Drives the SDK that ROP_SDK_PACKAGE names, as conformance/README.md describes."""

import asyncio
import contextlib
import dataclasses
import importlib
import inspect
import io
import itertools
import json
import locale
import logging
import os
import ssl
import sys
import threading
import time
import traceback
import warnings
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar
from functools import partial
from typing import Any

import httpx
from notifications import parse_notification
from values import build_fields, report

Json = dict[str, Any]

sdk = importlib.import_module(os.environ["ROP_SDK_PACKAGE"])
events: ContextVar[list[Any]] = ContextVar("events")
tenant: ContextVar[str] = ContextVar("tenant", default="")
clients: dict[tuple[bool, str], Any] = {}
http_log = io.StringIO()
asked: list[None] = []

COPY_OPTIONS = ("app_key", "secret", "retries", "headers", "platform_key")
KEYWORDS = {
    "appKey": "app_key",
    "platformKey": "platform_key",
    "maxReplyBytes": "max_reply_bytes",
    "extra": "extra_params",
}
CONSTANTS = {
    "InvalidSession": sdk.ErrorCode.INVALID_SESSION,
    "MissingMethod": sdk.ErrorCode.MISSING_METHOD,
    "Overloaded": sdk.ErrorCode.OVERLOADED,
}


def keywords(settings: Json) -> Json:
    named = {KEYWORDS.get(key, key): value for key, value in settings.items() if key != "cancelAfterMs"}
    if "timeoutMs" in named:
        named["timeout"] = named.pop("timeoutMs") / 1000
    return named


def providers(named: Json, is_async: bool) -> Json:
    """Puts providers in place of the settings that describe them."""
    credentials, sessions = named.pop("credentialsFrom", None), named.pop("sessionsFrom", None)

    def next_session() -> Any:
        asked.append(None)
        if len(asked) > len(sessions):
            raise LookupError("no more sessions")
        return sessions[len(asked) - 1]

    def slowly() -> Any:
        time.sleep(0.1)
        return next_session()

    async def slowly_async() -> Any:
        await asyncio.sleep(0.1)
        return next_session()

    if credentials is not None:
        pair = (credentials.get("appKey", ""), credentials.get("secret", ""))
        named["credentials_provider"] = partial(asyncio.sleep, 0, pair) if is_async else lambda: pair
    if sessions is not None:
        named["session_provider"] = slowly_async if is_async else slowly
    if url := named.pop("tenantsAt", None):
        named |= tenant_providers(url, is_async)
        if named.get("session"):
            del named["session_provider"]
    return named


def tenant_providers(url: str, is_async: bool) -> Json:
    """Returns the providers that tenantsAt describes."""

    def session_in(response: httpx.Response) -> str:
        if response.status_code != 200:
            raise LookupError(response.text)
        return response.text

    # Loading the trusted certificates for each logon would be slow.
    options: Json = {"timeout": 120, "trust_env": False, "verify": ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)}

    def log_on(app_key: str) -> str:
        asked.append(None)
        return session_in(httpx.get(url, params={"appKey": app_key}, **options))

    async def log_on_async(app_key: str) -> str:
        asked.append(None)
        async with httpx.AsyncClient(**options) as http:
            return session_in(await http.get(url, params={"appKey": app_key}))

    return {
        "credentials_provider": lambda: (tenant.get(), f"secret-of-{tenant.get()}"),
        "session_provider": log_on_async if is_async else log_on,
    }


def client_for(settings: Json, is_async: bool) -> Any:
    key = (is_async, json.dumps(settings, sort_keys=True))
    if key not in clients:
        make = sdk.AsyncClient if is_async else sdk.Client
        named = providers(keywords(settings), is_async)
        clients[key] = make(**named, observer=lambda attempt: events.get().append(attempt))
    return clients[key]


def via_json(value: Any) -> Any:
    return value.from_json(value.to_json()) if dataclasses.is_dataclass(type(value)) else value


def describe_error(error: BaseException) -> Json:
    texts = traceback.format_exception(error)
    link: BaseException | None = error
    while link is not None:
        texts += [str(link), repr(link)]
        link = link.__cause__ or link.__context__
    kinds = {
        sdk.RefusedError: "refused",
        sdk.TransportError: "transport",
        sdk.UnreadableReplyError: "unreadable",
        sdk.GatewayError: "gateway",
        asyncio.CancelledError: "cancelled",
    }
    if hasattr(sdk, "WebhookError"):
        kinds[sdk.WebhookError] = "webhook"
    kind = next((name for cls, name in kinds.items() if isinstance(error, cls)), "other")
    described: Json = {"kind": kind, "text": "\n".join(texts)}
    if isinstance(error, sdk.RopError):
        described |= {"rateLimited": error.rate_limited, "retryAfterMs": int((error.retry_after or 0) * 1000)}
    if isinstance(error, sdk.UnreadableReplyError):
        described["status"] = error.status
    if isinstance(error, sdk.GatewayError):
        described |= {
            "code": error.code,
            "constant": "".join(name for name, code in CONSTANTS.items() if error.code == code),
            "message": error.message,
            "solution": error.solution,
            "requestId": error.request_id,
            "subErrors": [{"code": sub.code, "message": sub.message} for sub in error.sub_errors],
            "body": error.body.decode(errors="replace"),
        }
    return described


class Run:
    """One call of a command."""

    def __init__(self, command: Json) -> None:
        self.command = command
        self.events: list[Any] = []
        self.replies: list[Any] = []
        self.shown: list[object] = []
        self.items: list[object] = []
        self.delay = (command.get("delayMs") or 0) / 1000

    def prepare(self, is_async: bool) -> Callable[[], Any]:
        events.set(self.events)
        tenant.set(self.command.get("tenant") or "")
        client = client_for(self.command.get("client") or {}, is_async)
        self.shown.append(client)
        options = keywords(self.command.get("options") or {}) | {"on_reply": self.replies.append}
        if for_copy := {name: options.pop(name) for name in COPY_OPTIONS if name in options}:
            client = client.with_options(**for_copy)
            self.shown.append(client)
        if raw := self.command.get("raw"):
            given = {key: raw[key] for key in ("version", "verb", "unsigned") if raw.get(key)}
            return partial(client.call, raw["method"], raw.get("params"), **given, **options)
        method = getattr(getattr(client, self.command["group"]), self.command["method"])
        parameters = inspect.signature(method).parameters.values()
        arguments: Json = {parameter.name: None for parameter in parameters if parameter.kind is parameter.KEYWORD_ONLY}
        arguments |= build_fields(sdk, self.command["request"])
        if self.command.get("viaJSON"):
            arguments = {name: via_json(value) for name, value in arguments.items()}
        self.shown += filter(dataclasses.is_dataclass, arguments.values())
        return partial(method, **arguments, **options)

    def blocking(self) -> Json:
        time.sleep(self.delay)
        try:
            result = self.prepare(is_async=False)()
            if self.command.get("all"):
                self.items.extend(itertools.islice(result, self.command.get("take") or None))
                result = self.items
            if isinstance(result, sdk.Download):
                return self.answer(result=report(result.read()))
        except Exception as error:
            return self.failure(error)
        return self.success(result)

    async def in_task(self) -> Json:
        await asyncio.sleep(self.delay)
        task = asyncio.current_task()
        delay = (self.command.get("options") or {}).get("cancelAfterMs")
        try:
            call = self.prepare(is_async=True)
            if task and delay is not None:
                asyncio.get_running_loop().call_later(delay / 1000, task.cancel)
            result = await (self.collect(call()) if self.command.get("all") else call())
            if isinstance(result, sdk.AsyncDownload):
                return self.answer(result=report(await result.read()))
        except (Exception, asyncio.CancelledError) as error:
            return self.failure(error)
        return self.success(result)

    async def collect(self, items: AsyncIterator[object]) -> list[object]:
        async for item in items:
            self.items.append(item)
            if len(self.items) == self.command.get("take"):
                break
        return self.items

    def failure(self, error: BaseException) -> Json:
        yielded = {"items": report(self.items)} if self.command.get("all") else {}
        return self.answer(error=describe_error(error), **yielded)

    def success(self, result: Any) -> Json:
        outcome = {"rawBody": self.replies[-1].body.decode(errors="replace")}
        if self.command.get("viaJSON"):
            outcome["json"], result = result.to_json(), via_json(result)
        return self.answer(result=report(result), **outcome)

    def answer(self, **outcome: object) -> Json:
        printed = [repr(shown) for shown in self.shown + self.events + self.replies] + [http_log.getvalue()]
        return outcome | {"attempts": len(self.events), "printed": "\n".join(printed)}


async def gather(runs: list[Run]) -> list[Json]:
    return await asyncio.gather(*(run.in_task() for run in runs))


def execute(command: Json, loop: asyncio.AbstractEventLoop) -> Json:
    if notification := command.get("parse"):
        try:
            return parse_notification(sdk, notification)
        except Exception as error:
            return {"error": describe_error(error)}
    http_log.seek(0)
    http_log.truncate()
    asked.clear()
    commands = [inner | {"client": command.get("client")} for inner in command.get("together") or []]
    runs = [Run(inner) for inner in commands or [command] * (command.get("parallel") or 1)]
    # Only a task can be cancelled.
    if any(run.command.get("async") or "cancelAfterMs" in (run.command.get("options") or {}) for run in runs):
        answers = asyncio.run_coroutine_threadsafe(gather(runs), loop).result()
    else:
        with contextlib.suppress(sdk.RefusedError):  # Each run reports it.
            client_for(command.get("client") or {}, is_async=False)
        with ThreadPoolExecutor(len(runs)) as threads:
            answers = list(threads.map(Run.blocking, runs))
    return ({"answers": answers} if commands or command.get("parallel") else answers[0]) | {"asked": len(asked)}


def main() -> None:
    with contextlib.suppress(locale.Error):  # The machine may lack the locale.
        locale.setlocale(locale.LC_ALL, "")
    warnings.simplefilter("ignore", DeprecationWarning)
    logging.basicConfig(stream=http_log, level=logging.INFO)
    logging.getLogger(sdk.__name__).setLevel(logging.DEBUG)
    loop = asyncio.new_event_loop()
    # The loop runs between commands too, as an application's does, so a logon can outlive the call that asked.
    threading.Thread(target=loop.run_forever, daemon=True).start()
    for line in sys.stdin.buffer:
        print(json.dumps(execute(json.loads(line), loop)), flush=True)


if __name__ == "__main__":
    main()
