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
import sys
import time
import traceback
import warnings
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar
from functools import partial
from typing import Any

from values import build_fields, report

Json = dict[str, Any]

sdk = importlib.import_module(os.environ["ROP_SDK_PACKAGE"])
events: ContextVar[list[Any]] = ContextVar("events")
clients: dict[tuple[bool, str], Any] = {}
http_log = io.StringIO()
asked: list[None] = []

COPY_OPTIONS = ("app_key", "secret", "retries", "headers")
KEYWORDS = {"appKey": "app_key", "maxReplyBytes": "max_reply_bytes", "extra": "extra_params"}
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
    return named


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
    described: Json = {"kind": kinds.get(type(error), "other"), "text": "\n".join(texts)}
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

    def prepare(self, is_async: bool) -> Callable[[], Any]:
        events.set(self.events)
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
        try:
            result = self.prepare(is_async=False)()
            if self.command.get("all"):
                result = list(itertools.islice(result, self.command.get("take") or None))
            if isinstance(result, sdk.Download):
                return self.answer(result=report(result.read()))
        except Exception as error:
            return self.answer(error=describe_error(error))
        return self.success(result)

    async def in_task(self) -> Json:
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
            return self.answer(error=describe_error(error))
        return self.success(result)

    async def collect(self, items: AsyncIterator[object]) -> list[object]:
        taken = []
        async for item in items:
            taken.append(item)
            if len(taken) == self.command.get("take"):
                break
        return taken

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
    http_log.seek(0)
    http_log.truncate()
    asked.clear()
    runs = [Run(command) for _ in range(command.get("parallel") or 1)]
    # Only a task can be cancelled.
    if command.get("async") or "cancelAfterMs" in (command.get("options") or {}):
        answers = loop.run_until_complete(gather(runs))
    else:
        with contextlib.suppress(sdk.RefusedError):  # Each run reports it.
            client_for(command.get("client") or {}, is_async=False)
        with ThreadPoolExecutor(len(runs)) as threads:
            answers = list(threads.map(Run.blocking, runs))
    return ({"answers": answers} if command.get("parallel") else answers[0]) | {"asked": len(asked)}


def main() -> None:
    with contextlib.suppress(locale.Error):  # The machine may lack the locale.
        locale.setlocale(locale.LC_ALL, "")
    warnings.simplefilter("ignore", DeprecationWarning)
    logging.basicConfig(stream=http_log, level=logging.INFO)
    logging.getLogger(sdk.__name__).setLevel(logging.DEBUG)
    loop = asyncio.new_event_loop()
    for line in sys.stdin.buffer:
        print(json.dumps(execute(json.loads(line), loop)), flush=True)


if __name__ == "__main__":
    main()
