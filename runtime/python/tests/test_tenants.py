"""Copies of a client, and providers across threads, event loops and forks."""

import asyncio
import logging
import os
import threading
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import parse_qsl

import httpx
import pytest
from support import SECRET, URL, Gateway

import rop

OWN = rop.Method("own", "1.0", result=rop.STRING, needs_session=True)
GONE = '<error code="21"><message>first is gone</message></error>'


def echo_session(request):
    return httpx.Response(200, json=dict(parse_qsl(request.content.decode()))["sessionId"])


def async_service(provider):
    http = httpx.AsyncClient(transport=httpx.MockTransport(echo_session))
    client = rop.AsyncClient(url=URL, app_key="key", secret=SECRET, http_client=http, session_provider=provider)
    return rop.AsyncService(client)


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
    with pytest.raises(rop.RefusedError, match="the session provider failed"):
        gateway.call(OWN)
    assert gateway.call(OWN) == "done"


def test_a_provider_that_waits_for_itself_times_out():
    gateway = Gateway(session_provider=lambda: gateway.call(OWN), timeout=0.05)
    with pytest.raises(rop.RefusedError, match="timed out waiting for the session provider"):
        gateway.call(OWN)


def test_a_blocking_client_refuses_an_async_provider():
    with pytest.raises(rop.RefusedError, match="needs an AsyncClient"):
        Gateway(session_provider=lambda: asyncio.sleep(0, "session")).call(OWN)


def test_event_loops_share_one_session():
    asked = []

    async def provide():
        asked.append(None)
        return await asyncio.sleep(0.1, f"session {len(asked)}")

    service = async_service(provide)
    with ThreadPoolExecutor(4) as threads:
        assert set(threads.map(lambda _: asyncio.run(service._call(OWN, [], {})), range(4))) == {"session 1"}
    assert len(asked) == 1


def test_a_waiting_call_asks_when_the_one_that_asked_is_cancelled():
    waits = iter([60, 0])
    service = async_service(lambda: asyncio.sleep(next(waits), "session"))

    async def main():
        asker, waiter = (asyncio.create_task(service._call(OWN, [], {})) for _ in range(2))
        await asyncio.sleep(0.05)
        asker.cancel()
        return await waiter

    assert asyncio.run(main()) == "session"


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_child_does_not_wait_for_its_parents_provider():
    parent, asking, forked = os.getpid(), threading.Event(), threading.Event()

    def provide():
        if os.getpid() == parent:
            asking.set()
            forked.wait()
        return "session"

    sessions = rop.providers.Sessions(provide)
    with ThreadPoolExecutor(1) as threads:
        pending = threads.submit(sessions.get, OWN, 5)
        asking.wait()
        if not (child := os.fork()):
            try:
                os._exit(sessions.get(OWN, 5).session != "session")
            finally:
                os._exit(2)
        forked.set()
        assert os.waitpid(child, 0)[1] == 0
        assert pending.result().session == "session"
