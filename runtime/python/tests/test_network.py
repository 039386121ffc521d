"""Both clients over real connections on loopback."""

import asyncio
import contextlib
import gzip
import socketserver
import threading
import time

import pytest

import rop
from rop.errors import TransportError, UnreadableReplyError

OK = b"HTTP/1.1 200 OK\r\n"
GET = rop.Method("get", "1.0", verb="GET", result=rop.ANY)
DOWNLOAD = rop.Method("export", "1.0", verb="GET", download=True)


def reply(body, headers=b""):
    return OK + headers + b"Content-Length: %d\r\n\r\n" % len(body) + body


def trickle(start, count):
    yield start
    for _ in range(count):
        time.sleep(0.02)
        yield b"1"


@pytest.fixture
def serve():
    """Starts a server that answers the GETs of one connection, each with the pieces of one reply."""
    with contextlib.ExitStack() as servers:

        def start(*replies):
            class Handler(socketserver.StreamRequestHandler):
                def handle(self):
                    with contextlib.suppress(OSError):
                        for pieces in replies:
                            while self.rfile.readline().strip():
                                pass
                            for piece in pieces:
                                self.wfile.write(piece)

            server = servers.enter_context(socketserver.TCPServer(("127.0.0.1", 0), Handler))
            threading.Thread(target=server.handle_request, daemon=True).start()
            return f"http://127.0.0.1:{server.server_address[1]}/router"

        yield start


def call_blocking(methods, path, settings):
    with rop.Client(**settings) as client:
        results = [rop.Service(client)._call(method, (), {}) for method in methods]
        return results[-1].save(path) if methods[-1].download else results[-1]


async def call_async(methods, path, settings):
    async with rop.AsyncClient(**settings) as client:
        results = [await rop.AsyncService(client)._call(method, (), {}) for method in methods]
        return await results[-1].save(path) if methods[-1].download else results[-1]


@pytest.fixture(params=["blocking", "async"])
def call(request, tmp_path):
    """Makes calls on one client, and returns the last result or the size of its download."""

    def make(*methods, **settings):
        arguments = methods, tmp_path / "saved", {"app_key": "key", "secret": "secret", "retries": 0} | settings
        return call_blocking(*arguments) if request.param == "blocking" else asyncio.run(call_async(*arguments))

    return make


@pytest.mark.parametrize("start", [OK + b"X-Slow: ", OK + b"\r\n"], ids=["headers", "body"])
@pytest.mark.parametrize("earlier", [0, 1], ids=["new", "reused"])
def test_the_timeout_covers_a_reply_that_trickles(serve, call, start, earlier):
    url = serve(*[[reply(b"{}")]] * earlier, trickle(start, 500))
    with pytest.raises(TransportError, match="timed out") as caught:
        call(*[GET] * (earlier + 1), url=url, timeout=0.4)
    assert caught.value.timed_out
    assert caught.value.may_have_run


def test_a_download_may_outlast_the_timeout(serve, call):
    assert call(DOWNLOAD, url=serve(trickle(OK + b"\r\n", 40)), timeout=0.5) == 40


def test_a_cut_off_download_fails(serve, call):
    with pytest.raises(TransportError):
        call(DOWNLOAD, url=serve([reply(bytes(100), b"Content-Type: image/png\r\n")[:-1]]))


def test_gzip_is_capped_except_in_a_download(serve, call):
    bomb = reply(gzip.compress(bytes(2**21)) * 2, b"Content-Encoding: gzip\r\n")
    assert call(DOWNLOAD, url=serve([bomb]), max_reply_bytes=1000) == 2**22
    with pytest.raises(UnreadableReplyError, match="max_reply_bytes"):
        call(GET, url=serve([bomb]), max_reply_bytes=1000)


def test_cut_off_gzip_fails(serve, call):
    with pytest.raises(TransportError, match="cut off"):
        call(GET, url=serve([reply(gzip.compress(b"123")[:-4], b"Content-Encoding: gzip\r\n")]))


@pytest.mark.parametrize("content_type", [b"text/csv", b"image/png"])
def test_a_download_that_outlives_its_loop_is_not_cut_short_in_silence(serve, content_type):
    url = serve([reply(bytes(2**22), b"Content-Type: %s\r\n" % content_type)])
    service = rop.AsyncService(rop.AsyncClient(url=url, app_key="key", secret="secret"))
    download = asyncio.run(service._download(DOWNLOAD, (), {}))
    with pytest.raises(TransportError):
        asyncio.run(download.read())
