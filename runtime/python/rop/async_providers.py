"""Asks providers for an async client, under asyncio or Trio."""

import asyncio
import sys
import time
from contextvars import copy_context

import anyio

from .options import CallOptions, Settings
from .providers import ask_async, check_credentials, provider_failure
from .sessions import POLL_SECONDS, Logon, SessionWaiter


async def with_credentials(settings: Settings, method_name: str, options: CallOptions) -> Settings:
    if not settings.credentials_provider:
        return settings
    timeout = settings.timeout_of(options)
    try:
        with anyio.fail_after(timeout):
            return settings.with_credentials(*check_credentials(await ask_async(settings.credentials_provider)))
    except Exception as error:
        failure = provider_failure(method_name, "credentials", error, settings.given_sessions(options))
    raise failure


async def wait_for_session(waiter: SessionWaiter) -> Logon:
    while not (logon := waiter.poll(_start_logon)):
        await anyio.sleep(POLL_SECONDS)
    return logon


def _start_logon(logon: Logon) -> None:
    """Runs the provider in a task of its own, so that cancelling the caller doesn't cancel it."""
    try:
        loop = asyncio.get_running_loop()
    except RuntimeError:
        sys.modules["trio"].lowlevel.spawn_system_task(_log_on, logon, context=copy_context())
    else:
        logon.asyncio_task = loop.create_task(_log_on(logon))
        # A task that is cancelled before it starts runs none of its code.
        logon.asyncio_task.add_done_callback(lambda _: logon.ended.set())


async def _log_on(logon: Logon) -> None:
    logon.enter()
    async with anyio.create_task_group() as tasks:
        tasks.start_soon(_cancel_at_deadline, logon, tasks.cancel_scope)
        try:
            logon.accept(await ask_async(logon.provider))
        except BaseException as error:
            logon.error = error
        logon.ended.set()
        tasks.cancel_scope.cancel()


async def _cancel_at_deadline(logon: Logon, scope: anyio.CancelScope) -> None:
    # Each call that joins the logon may move its deadline.
    while (left := logon.deadline - time.monotonic()) > 0:
        await anyio.sleep(left)
    scope.cancel()
