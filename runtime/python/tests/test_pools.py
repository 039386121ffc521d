"""Forks, event loops and proxies, over real connections on loopback."""

import asyncio
import contextlib
import gc
import json
import os
import signal
import ssl
import subprocess
import sys
import threading
import traceback
import warnings
import weakref
from concurrent.futures import ThreadPoolExecutor
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import parse_qsl

import httpx
import pytest

import rop
from rop.errors import RefusedError, TransportError
from rop.profile import Profile

# These tests leave clients to the collector, and fork beside the server's threads, on purpose.
pytestmark = pytest.mark.filterwarnings("ignore::ResourceWarning", "ignore:.*fork:DeprecationWarning")


class Echo(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def handle(self):
        with contextlib.suppress(OSError):
            super().handle()
        self.server.hung_up.release()

    def do_POST(self):
        params = dict(parse_qsl(self.rfile.read(int(self.headers["content-length"])).decode()))
        body = json.dumps({"word": params["word"], "port": self.client_address[1], "path": self.path}).encode()
        self.wfile.write(b"HTTP/1.1 200 OK\r\nSet-Cookie: a=b\r\nContent-Length: %d\r\n\r\n%s" % (len(body), body))


@pytest.fixture(scope="module")
def certificate(tmp_path_factory):
    path = tmp_path_factory.mktemp("tls") / "both.pem"
    command = "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test"
    names = ["-addext", "subjectAltName=IP:127.0.0.1"]
    path.write_bytes(subprocess.check_output([*command.split(), *names, "-keyout", "-"]))
    return path


@pytest.fixture
def server(request, monkeypatch):
    for name in [name for name in os.environ if name.lower().endswith("_proxy")]:
        monkeypatch.delenv(name)
    scheme = getattr(request, "param", "http")
    with ThreadingHTTPServer(("127.0.0.1", 0), Echo) as server:
        if scheme == "https":
            path = request.getfixturevalue("certificate")
            monkeypatch.setenv("SSL_CERT_FILE", str(path))
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(path)
            server.socket = context.wrap_socket(server.socket, server_side=True)
        server.hung_up = threading.Semaphore(0)
        server.url = f"{scheme}://127.0.0.1:{server.server_port}/router"
        server.settings = {"url": server.url, "app_key": "key", "secret": "secret", "retries": 0, "timeout": 5}
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        gc.collect()
        server.shutdown()


class Caller:
    """A client of either kind, with a loop that stays open between calls."""

    def __init__(self, client):
        self.client = client
        self.loop = asyncio.new_event_loop()

    def finish(self, outcome):
        return self.loop.run_until_complete(outcome) if asyncio.iscoroutine(outcome) else outcome

    def port(self, word):
        reply = self.finish(self.client.call("echo", {"word": word}))
        assert reply["word"] == word
        return reply["port"]

    def close(self):
        self.finish(self.client.close() if isinstance(self.client, rop.Client) else self.client.aclose())


def fork(work):
    if child := os.fork():
        return child
    try:
        signal.alarm(30)
        work()
        os._exit(0)
    except BaseException:
        traceback.print_exc()
    finally:
        os._exit(1)


def exit_codes(children):
    return [os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]) for child in children]


both_kinds = pytest.mark.parametrize("kind", [rop.Client, rop.AsyncClient])


@both_kinds
@pytest.mark.parametrize("server", ["http", "https"], indirect=True)
def test_each_process_gets_its_own_replies_and_leaves_the_parents_connection(server, kind):
    parent = Caller(kind(**server.settings))
    port = parent.port("before")

    def call_and_close():
        child = Caller(parent.client)
        ports = {child.port(f"{os.getpid()}-{number}") for number in range(10)}
        assert len(ports) == 1
        assert port not in ports
        child.close()

    def collect():
        client = weakref.ref(parent.client)
        del parent.client
        gc.collect()
        assert client() is None

    children = [fork(work) for work in [call_and_close] * 3 + [lambda: Caller(parent.client).close(), collect]]
    during = {parent.port(f"during-{number}") for number in range(10)}
    assert exit_codes(children) == [0] * 5
    assert during == {port} == {parent.port("after")}
    parent.close()


FORK_AND_EXIT = """
import asyncio, os, sys, rop
settings = dict(url=sys.argv[1], app_key="key", secret="secret", retries=0, timeout=5)
blocking, client, loop = rop.Client(**settings), rop.AsyncClient(**settings), asyncio.new_event_loop()
def replies():
    return blocking.call("echo", {"word": "a"}), loop.run_until_complete(client.call("echo", {"word": "b"}))
before = replies()
if not os.fork():
    loop.run_until_complete(loop.shutdown_asyncgens())
    sys.exit()
assert os.wait()[1] == 0
assert replies() == before
"""


@pytest.mark.parametrize("server", ["https"], indirect=True)
def test_a_child_that_exits_in_full_leaves_the_parents_connections(server):
    subprocess.run([sys.executable, "-c", FORK_AND_EXIT, server.url], check=True, cwd=os.path.dirname(rop.__path__[0]))


def test_a_child_waits_for_no_lock_of_the_parents(server):
    parent = Caller(rop.Client(**server.settings))
    parent.port("before")
    pools = [found for found in gc.get_objects() if type(found).__name__ == "ConnectionPool"]
    assert pools
    with contextlib.ExitStack() as held:
        for pool in pools:
            held.enter_context(pool._optional_thread_lock)
        child = fork(lambda: (parent.port("child"), parent.close()))
    assert exit_codes([child]) == [0]


def test_a_supplied_client_is_refused_in_a_child_once_the_parent_has_used_it(server):
    def refused():
        with pytest.raises(RefusedError, match="make one in each process"):
            rop.Client(**server.settings, http_client=http).call("echo", {"word": "child"})

    with httpx.Client() as http:
        parent = Caller(rop.Client(**server.settings, http_client=http))
        assert exit_codes([fork(lambda: parent.port("unused so far"))]) == [0]
        parent.port("parent")
        assert exit_codes([fork(refused)]) == [0]


def test_each_run_has_connections_that_end_with_it(server):
    client, loops = rop.AsyncClient(**server.settings), weakref.WeakSet()

    async def ports(word):
        loops.add(asyncio.get_running_loop())
        replies = [await client.call("echo", {"word": word}) for _ in range(3)]
        assert [reply["word"] for reply in replies] == [word] * 3
        return {reply["port"] for reply in replies}

    gc.collect()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", ResourceWarning)
        found = [asyncio.run(ports(word)) for word in "ab"]
        with ThreadPoolExecutor(4) as threads:
            found += threads.map(lambda word: asyncio.run(ports(word)), "cdefghij")
        assert [len(used) for used in found] == [1] * 10
        assert all(server.hung_up.acquire(timeout=10) for _ in found)
        asyncio.run(client.aclose())
        gc.collect()
    assert not caught
    assert not loops
    with pytest.raises(RefusedError, match="closed"):
        asyncio.run(ports("k"))


def test_loops_that_are_closed_by_hand_are_let_go(server):
    client, loops = rop.AsyncClient(**server.settings), weakref.WeakSet()
    for word in "abcd":
        caller = Caller(client)
        caller.port(word)
        caller.loop.close()
        loops.add(caller.loop)
    gc.collect()
    assert set(loops) == {caller.loop}
    assert all(server.hung_up.acquire(timeout=10) for _ in "abc")


def test_a_supplied_client_on_a_second_loop_gives_our_error(server):
    client = rop.AsyncClient(**server.settings, http_client=httpx.AsyncClient())
    asyncio.run(client.call("echo", {"word": "a"}))
    with pytest.raises(TransportError, match="loop") as caught:
        asyncio.run(client.call("echo", {"word": "b"}))
    assert caught.value.may_have_run


@both_kinds
@pytest.mark.parametrize("scheme", ["socks5", "socks4"])
def test_a_proxy_that_cannot_be_used_matters_only_to_its_own_hosts(server, monkeypatch, kind, scheme):
    def path():
        caller = Caller(kind(**server.settings))
        with contextlib.closing(caller):
            return caller.finish(caller.client.call("echo", {"word": "a"}))["path"]

    monkeypatch.setitem(sys.modules, "socksio", None)
    monkeypatch.setenv("ALL_PROXY", f"{scheme}://me:hunter2@127.0.0.1:{server.server_port}")
    monkeypatch.setenv("NO_PROXY", "localhost, 127.0.0.1")
    assert path() == "/router"
    monkeypatch.setenv("NO_PROXY", "localhost")
    with pytest.raises(RefusedError, match=r"httpx\[socks].*127\.0\.0\.1 to NO_PROXY") as caught:
        path()
    assert "hunter2" not in "".join(traceback.format_exception(caught.value))
    monkeypatch.setenv("HTTP_PROXY", f"127.0.0.1:{server.server_port}")
    assert path() == server.url


def test_only_a_supplied_client_collects_cookies(server):
    with httpx.Client() as supplied, rop.Client(**server.settings) as client:
        rop.Client(**server.settings, http_client=supplied).call("echo", {"word": "a"})
        client.call("echo", {"word": "a"})
        assert dict(supplied.cookies) == {"a": "b"}
        assert not client._pools.get().cookies


@pytest.mark.parametrize("server", ["https"], indirect=True)
def test_a_methods_own_server_may_have_tls_where_the_clients_has_none(server):
    class Client(rop.Client, profile=Profile(has_routes=True)):
        pass

    url = "http://127.0.0.1:9/router"
    method = rop.Method("echo", "1.0", params=[rop.Field("word", rop.STRING)], result=rop.ANY, routes={url: server.url})
    with Client(**server.settings | {"url": url + "/"}) as client:
        assert client._invoke(method, ["routed"], {})["word"] == "routed"
