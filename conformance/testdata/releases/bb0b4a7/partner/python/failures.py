"""Each kind of error with its attributes, and what an observer sees."""

import httpx
from expect import raises, same
from sample import (
    Attempt,
    Client,
    ErrorCode,
    GatewayError,
    RefusedError,
    SubError,
    TransportError,
    UnreadableReplyError,
)


def each_kind(client: Client) -> None:
    same(isinstance(raises(RefusedError, lambda: client.user.create(user_name="x")), ValueError), True)

    attempts: list[Attempt] = []
    with Client(session="AAAA", checks=False, retries=1, observer=attempts.append) as lax:
        page = raises(UnreadableReplyError, lambda: lax.call("shop.proxy", idempotent=True))
        same((page.status, page.excerpt), (503, b"<html>Down</html>"))
        same(len(attempts), 2)
        for number, attempt in enumerate(attempts, 1):
            same((attempt.method, attempt.version, attempt.number, attempt.status), ("shop.proxy", "1.0", number, 503))
            same((attempt.duration >= 0, attempt.error is None, attempt.retry_in is None), (True, False, number == 2))
        same(attempts[1][:3], ("shop.proxy", "1.0", 2))

        invalid = raises(GatewayError, lambda: lax.user.create(user_name="x"))
        same((invalid.code, invalid.message, invalid.solution), (ErrorCode.INVALID_ARGUMENT, "Invalid", "Mend it"))
        same((invalid.request_id, invalid.status, b"errorToken" in invalid.body), ("r-1", 200, True))
        same(invalid.sub_errors, (SubError(code="isv.too-short", message="Too short"),))

    with Client(session="AAAA", max_reply_bytes=5) as capped:
        raises(UnreadableReplyError, capped.stock.total)

    cut = raises(TransportError, lambda: client.call("shop.cut"))
    same((cut.may_have_run, cut.timed_out), (True, False))
    same(raises(TransportError, lambda: client.call("shop.slow", timeout=0.1)).timed_out, True)
    with httpx.Client(transport=Unplugged()) as http, Client(http_client=http, retries=0) as offline:
        same(raises(TransportError, offline.stock.total).may_have_run, False)

    # A partner's own tests make errors too.
    made = GatewayError(
        "text", code="9", message="m", solution="s", sub_errors=[], request_id="r", status=200, body=b""
    )
    same(made.code, ErrorCode.BUSINESS_ERROR)


class Unplugged(httpx.BaseTransport):
    def handle_request(self, request: httpx.Request) -> httpx.Response:
        raise httpx.ConnectError("unplugged", request=request)


def error_codes() -> None:
    codes = [
        ErrorCode.SERVICE_UNAVAILABLE,
        ErrorCode.APP_NOT_PERMITTED,
        ErrorCode.USER_NOT_PERMITTED,
        ErrorCode.UPLOAD_REFUSED,
        ErrorCode.WRONG_VERB,
        ErrorCode.BAD_ENCODING,
        ErrorCode.OVERLOADED,
        ErrorCode.OBSOLETE_VERSION,
        ErrorCode.BUSINESS_ERROR,
        ErrorCode.MISSING_SESSION,
        ErrorCode.INVALID_SESSION,
        ErrorCode.MISSING_APP_KEY,
        ErrorCode.INVALID_APP_KEY,
        ErrorCode.MISSING_SIGNATURE,
        ErrorCode.INVALID_SIGNATURE,
        ErrorCode.MISSING_METHOD,
        ErrorCode.INVALID_METHOD,
        ErrorCode.MISSING_VERSION,
        ErrorCode.INVALID_VERSION,
        ErrorCode.UNSUPPORTED_VERSION,
        ErrorCode.INVALID_FORMAT,
        ErrorCode.MISSING_ARGUMENT,
        ErrorCode.INVALID_ARGUMENT,
        ErrorCode.USER_OVER_QUOTA,
        ErrorCode.SESSION_OVER_QUOTA,
        ErrorCode.APP_OVER_QUOTA,
        ErrorCode.APP_TOO_FAST,
    ]
    same(codes, [str(number) for number in (*range(1, 10), *range(20, 38))])
