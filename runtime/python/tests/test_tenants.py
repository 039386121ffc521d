"""Copies of a client, and providers across threads, event loops and forks."""

import asyncio
import contextlib
import functools
import logging
import os
import sqlite3
import threading
import traceback
from concurrent.futures import ThreadPoolExecutor
from contextvars import ContextVar
from unittest.mock import Mock
from urllib.parse import parse_qsl

import httpx
import pytest
from support import SECRET, URL, Gateway

import rop
from rop.errors import RefusedError, TransportError

OWN = rop.Method("own", "1.0", result=rop.STRING, needs_session=True)
GONE = '<error code="21"><message>first is gone</message></error>'


def echo_session(request):
    return httpx.Response(200, json=dict(parse_qsl(request.content.decode()))["sessionId"])


def service(kind=rop.Client, **settings):
    """Returns a function that calls OWN, and gives the session that was sent."""
    http = (httpx.Client if kind is rop.Client else httpx.AsyncClient)(transport=httpx.MockTransport(echo_session))
    credentials = {} if "credentials_provider" in settings else {"app_key": "key", "secret": SECRET}
    client = kind(url=URL, http_client=http, **credentials, **settings)
    return lambda **changes: client.with_options(**changes)._invoke(OWN, [], {})


def test_a_copy_adds_observers_and_leaves_the_client_alone():
    seen = []
    gateway = Gateway(observer=lambda _: seen.append("client"))
    gateway.client.with_options(app_key="other", secret="s", observer=lambda _: seen.append("copy")).call("m")
    assert gateway.params["appKey"] == "other"
    gateway.client.call("m")
    assert (gateway.params["appKey"], seen) == ("key", ["client", "copy", "client"])


def test_a_provider_logs_on_through_its_own_client(caplog):
    caplog.set_level(logging.DEBUG, "rop")
    replies = ['"first"', GONE, '"second"', '"done"']
    gateway = Gateway(*replies, session_provider=lambda: gateway.client.call("logon"))
    assert gateway.call(OWN) == "done"
    sessions = [dict(parse_qsl(request.content.decode())).get("sessionId") for request in gateway.requests]
    assert sessions == [None, "first", None, "second"]
    assert [record.levelname for record in caplog.records] == ["DEBUG", "INFO", "DEBUG", "DEBUG"]
    assert "*** is gone" in caplog.text


def test_a_provider_that_failed_is_asked_again():
    answers = iter([None, "session"])
    gateway = Gateway('"done"', session_provider=lambda: next(answers))
    with pytest.raises(RefusedError, match="the session provider failed"):
        gateway.call(OWN)
    assert gateway.call(OWN) == "done"


def test_a_provider_that_needs_its_own_session_is_refused_at_once():
    call = service(session_provider=lambda: call())
    with pytest.raises(RefusedError, match="so the session provider can't call it"):
        call()
    async_call = service(rop.AsyncClient, session_provider=lambda: async_call())
    with pytest.raises(RefusedError, match="so the session provider can't call it"):
        asyncio.run(async_call())


def test_sessions_are_kept_for_the_app_keys_used_last(monkeypatch):
    monkeypatch.setattr(rop.sessions, "_MAX_APP_KEYS", 2)
    tenant, asked = ContextVar("tenant"), []

    def provide(app_key):
        asked.append(app_key)
        return f"{app_key} {tenant.get()}"

    call = service(credentials_provider=lambda: (tenant.get(), SECRET), session_provider=provide)
    for key in "abacab":
        tenant.set(key)
        assert call() == f"{key} {key}"
    assert asked == list("abcb")


def test_a_fixed_session_stays_with_its_app_key():
    keys = iter("aba")
    call = service(credentials_provider=lambda: (next(keys), SECRET), session="of a")
    assert call() == call(app_key="a", secret="new") == "of a"
    for changes in {}, {"app_key": "b", "secret": SECRET}:
        with pytest.raises(RefusedError, match="needs a session"):
            call(**changes)
    assert call() == "of a"


def test_a_provider_that_can_take_nothing_is_given_nothing():
    def supplying(function):
        return functools.wraps(function)(lambda *given: function(*given or ["supplied"]))

    mock = Mock(return_value="mock")
    providers = [lambda tenant="default": tenant, mock, supplying(lambda db: db), supplying(lambda app_key: app_key)]
    assert [service(session_provider=provider)() for provider in providers] == ["default", "mock", "supplied", "key"]
    mock.assert_called_once_with()


def test_a_provider_that_needs_the_callers_thread_gets_it():
    local, database = threading.local(), sqlite3.connect(":memory:")
    local.session = "local"
    assert service(session_provider=lambda: local.session)() == "local"
    assert service(session_provider=lambda: database.execute("select 'stored'").fetchone()[0])() == "stored"
    database.close()


def test_a_provider_that_is_not_told_the_key_finds_the_callers_tenant():
    local = threading.local()

    def tenant():
        return getattr(local, "tenant", "public")

    call = service(credentials_provider=lambda: (tenant(), SECRET), session_provider=lambda: f"of {tenant()}")
    for local.tenant in "aba":
        assert call() == f"of {local.tenant}"


def test_a_hung_provider_holds_nobody_and_its_late_answer_is_not_kept():
    release, threads = threading.Event(), []

    def provide():
        threads.append(threading.current_thread())
        return "late" if len(threads) == 1 and release.wait(20) else "new"

    call = service(session_provider=provide, timeout=0.05)
    with pytest.raises(RefusedError, match="timed out waiting") as caught:
        call()
    assert isinstance(caught.value, TransportError) and caught.value.timed_out and not caught.value.may_have_run
    for _ in range(400):  # On a loaded machine, the second logon may outlast so short a time-out too.
        with contextlib.suppress(RefusedError):
            assert call() == "new"
            break
    release.set()
    threads[0].join()
    assert call() == "new"


def test_an_answer_is_kept_when_nobody_waits_any_more():
    release, asked = threading.Event(), Mock(return_value="session")
    call = service(session_provider=lambda: release.wait(20) and asked())
    with pytest.raises(RefusedError, match="timed out waiting"):
        call(timeout=0.01)
    release.set()
    assert (call(), asked.call_count) == ("session", 1)


def test_a_providers_error_shows_no_secret_or_old_session():
    sessions = ["first"]

    def provide():
        if not sessions:
            raise LookupError(f"can't refresh {old} with {SECRET}")
        return sessions.pop()

    old, gateway = sessions[0], Gateway(GONE, session_provider=provide)
    for _ in range(2):
        with pytest.raises(RefusedError, match=r"can't refresh \*\*\* with \*\*\*") as caught:
            gateway.call(OWN)
        assert old not in "".join(traceback.format_exception(caught.value, limit=0)) + repr(caught.value.__context__)


def test_a_blocking_client_refuses_an_async_provider():
    with pytest.raises(RefusedError, match="needs an AsyncClient"):
        Gateway(session_provider=lambda: asyncio.sleep(0, "session")).call(OWN)


def test_event_loops_share_one_session():
    asked = []

    async def provide():
        asked.append(None)
        return await asyncio.sleep(0.1, f"session {len(asked)}")

    call = service(rop.AsyncClient, session_provider=provide)
    with ThreadPoolExecutor(4) as threads:
        assert set(threads.map(lambda _: asyncio.run(call()), range(4))) == {"session 1"}
    assert len(asked) == 1


def test_cancelling_the_call_that_asked_leaves_the_logon_running():
    async def main():
        asked, release = asyncio.Queue(), asyncio.Event()

        async def provide():
            asked.put_nowait(None)
            return await release.wait() and "session"

        call = service(rop.AsyncClient, session_provider=provide)
        asker, waiter = asyncio.create_task(call()), asyncio.create_task(call())
        await asked.get()
        asker.cancel()
        await asyncio.wait([asker])
        release.set()
        assert (await waiter, asked.qsize()) == ("session", 0)

    asyncio.run(main())


def test_a_hung_async_provider_is_cancelled_when_every_time_out_has_passed():
    async def main():
        cancelled = asyncio.Event()

        async def provide():
            try:
                return "session" if cancelled.is_set() else await asyncio.sleep(60)
            finally:
                cancelled.set()

        call = service(rop.AsyncClient, session_provider=provide, timeout=0.05)
        with pytest.raises(RefusedError, match="timed out waiting"):
            await call()
        await asyncio.wait_for(cancelled.wait(), 20)
        assert await call(timeout=20) == "session"

    asyncio.run(main())


@pytest.mark.parametrize("ends", [True, False])
def test_no_call_waits_for_a_logon_whose_loop_has_ended_or_stopped(ends):
    delays, loop = iter([60, 0]), asyncio.new_event_loop()
    call = service(rop.AsyncClient, session_provider=lambda: asyncio.sleep(next(delays), "session"))
    with pytest.raises(RefusedError, match="timed out waiting"):
        (asyncio.run if ends else loop.run_until_complete)(call(timeout=0.02))
    assert asyncio.run(call()) == "session"
    for task in asyncio.all_tasks(loop):
        task.cancel()
        loop.run_until_complete(asyncio.wait([task]))
    loop.close()


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_child_does_not_wait_for_its_parents_provider():
    parent, asking, forked = os.getpid(), threading.Event(), threading.Event()

    def provide():
        if os.getpid() == parent:
            asking.set()
            forked.wait()
        return "session"

    call = service(session_provider=provide)
    with ThreadPoolExecutor(1) as threads:
        pending = threads.submit(call)
        asking.wait()
        if not (child := os.fork()):
            try:
                rop.pools._process_of_supplied.clear()  # A mock transport has no connections to mix up.
                os._exit(call() != "session")
            finally:
                os._exit(2)
        forked.set()
        assert os.waitpid(child, 0)[1] == 0
        assert pending.result() == "session"
