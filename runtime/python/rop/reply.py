"""Tells a result from a gateway error and from a reply that is neither."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from .documents import EMPTY, Element, generic, parse
from .errors import BadValueError, GatewayError, SubError, UnreadableReplyError
from .profile import Profile
from .read import read
from .redact import redact, redact_keys
from .result import find_result
from .retry import asked_wait, codes_of
from .scalars import WHITE_SPACE
from .schema import Field, Method, Type

_ERROR_TOKEN = "@@$-ERROR_TOKEN$-@@"
_ERROR_KEYS = {"code", "message", "solution"}
_EXCERPT_SIZE = 512
_SHOWN_SIZE = 200
# Far enough past what is shown that a secret is masked whole before the text is cut.
_MASKED_SIZE = 64 * 1024


@dataclass(frozen=True)
class Reply:
    """A reply as it came, but decompressed. The body of a successful download is empty."""

    status: int
    headers: Mapping[str, str] = field(repr=False)
    body: bytes = field(repr=False)


class ReplyReader:
    """Reads the replies to one call."""

    def __init__(self, method: Method[Any], profile: Profile, secrets: Sequence[str]) -> None:
        self._method = method
        self._profile = profile
        self._secrets = secrets

    def result(self, reply: Reply) -> Any:
        try:
            document = parse(reply.body, reply.headers.get("content-type", ""))
            self._raise_gateway_error(document, reply)
        except BadValueError as fault:
            self.check_status(reply)
            raise self.unreadable(fault.describe("the body"), reply) from None
        self.check_status(reply)
        if isinstance(document, Element) and document.name.lower() == "html":
            raise self.unreadable("the body is an HTML page", reply)
        document, seems_failure = find_result(document, self._method, self._profile)
        if seems_failure:
            raise self.unreadable("the body is no result, and may be a failure in a form that is not known", reply)
        if self._method.result is None:
            return None
        try:
            return self._read_result(document, self._method.result)
        except BadValueError as fault:
            # The body is a result of sorts, and may hold a new session or a password.
            raise self.unreadable(fault.describe("the result"), reply, show_body=False) from None
        except RecursionError:
            raise self.unreadable("the result is nested too deeply", reply, show_body=False) from None

    def check_short_download(self, reply: Reply) -> None:
        try:
            # A failure in another charset is still a failure.
            self._raise_gateway_error(parse(reply.body.decode(errors="replace").encode(), ""), reply)
        except BadValueError:
            return

    def check_status(self, reply: Reply) -> None:
        if not 200 <= reply.status < 300:
            reason = "redirects are not followed" if 300 <= reply.status < 400 else "the body is no gateway error"
            raise self.unreadable(reason, reply) from None

    def unreadable(self, reason: str, reply: Reply, *, show_body: bool = True) -> UnreadableReplyError:
        text = f"{self._method.name}: unreadable reply (HTTP {reply.status}): {redact_keys(reason, self._secrets)}"
        text += self._shown_start(reply) if show_body else ""
        return UnreadableReplyError(
            text, status=reply.status, excerpt=reply.body[:_EXCERPT_SIZE], retry_after=asked_wait(reply.headers)
        )

    def _shown_start(self, reply: Reply) -> str:
        start = redact(reply.body[:_MASKED_SIZE].decode(errors="replace"), self._secrets)
        # A password in a result is not known ahead, so the text ends where one could begin.
        names = _secret_names(self._method.result) if self._method.result else ()
        start = start[: min([_SHOWN_SIZE, *(start.index(name) for name in names if name in start)])]
        return f"; it starts with {start!r}" if start else ""

    def _read_result(self, document: object, of: Type) -> Any:
        if document is EMPTY:
            raise BadValueError("is missing: the body is empty")
        value = read(document, of, self._profile)
        if value is not None or of.kind == "any":
            return value
        if of.is_scalar:
            raise BadValueError("is null or blank")
        return read([] if of.kind == "list" else {}, of, self._profile)

    def _raise_gateway_error(self, document: object, reply: Reply) -> None:
        found = self._find_enveloped_error(document) if self._profile.enveloped else self._find_error(document)
        if found is EMPTY:
            return
        members = generic(found) if isinstance(found, Element) else found
        code = _text(members, "code").strip(WHITE_SPACE)
        message = self._masked(members, "msg" if self._profile.enveloped else "message")
        solution = self._masked(members, "solution")
        sub_errors = self._sub_errors(members)
        text = f"{self._method.name}: gateway error {redact(code, self._secrets)}: {message}".rstrip(": ")
        if not message and not sub_errors:
            text += f": the reply has no message{self._shown_start(reply)}"
        raise GatewayError(
            text + "".join(f"; {sub.code}: {sub.message}" for sub in sub_errors),
            code=code,
            message=message,
            solution=solution,
            sub_errors=sub_errors,
            request_id=_text(members, "request_id"),
            status=reply.status,
            body=reply.body,
            rate_limited=code in codes_of(self._profile).rate_limited,
            retry_after=asked_wait(reply.headers, f"{message} {_text(members, 'sub_msg')}"),
        )

    def _find_enveloped_error(self, document: object) -> object:
        if isinstance(document, Element) and document.name == "error_response":
            return document
        found = document.get("error_response") if isinstance(document, dict) else None
        return EMPTY if found is None else found

    def _find_error(self, document: object) -> object:
        if isinstance(document, Element) and document.name == "error":
            return document
        if not isinstance(document, dict):
            return EMPTY
        if document.get("errorToken") == _ERROR_TOKEN:
            return document
        if self._method.download:
            return EMPTY
        if document.keys() >= _ERROR_KEYS:
            result = self._method.result
            is_result = result is not None and result.kind == "object" and "solution" in result.layout.by_name
            return EMPTY if is_result else document
        inner = document.get("error")
        return inner if len(document) == 1 and isinstance(inner, dict) and inner.keys() >= _ERROR_KEYS else EMPTY

    def _sub_errors(self, members: object) -> list[SubError]:
        if self._profile.enveloped:
            sub_error = self._sub_error(members, "sub_code", "sub_msg")
            return [sub_error] if any(sub_error) else []
        listed = [members.get("subErrors"), members.get("subError")] if isinstance(members, dict) else []
        return self._sub_errors_in(listed)

    def _sub_errors_in(self, node: object) -> list[SubError]:
        """Finds sub-errors whether they are listed, wrapped or alone."""
        if isinstance(node, dict):
            if "code" in node or "message" in node:
                return [self._sub_error(node, "code", "message")]
            node = list(node.values())
        return [found for inner in node for found in self._sub_errors_in(inner)] if isinstance(node, list) else []

    def _sub_error(self, members: object, code: str, message: str) -> SubError:
        return SubError(self._masked(members, code).strip(WHITE_SPACE), self._masked(members, message))

    def _masked(self, members: object, name: str) -> str:
        return redact(_text(members, name), self._secrets)


def _secret_names(result: Type) -> set[str]:
    """Returns the names under which a result can have a password, at any depth."""
    names: set[str] = set()
    seen = set()
    pending = [Field("", result)]
    while pending:
        member = pending.pop()
        of = member.type.leaf
        if of.secret:
            names |= {member.name, member.xml_name, member.xml_item}
        elif of.kind == "object" and of.layout not in seen:
            seen.add(of.layout)
            pending += [inner for _, inner in of.layout.fields]
    return names


def _text(members: object, name: str) -> str:
    value = members.get(name) if isinstance(members, dict) else None
    if isinstance(value, list) and value:
        value = value[-1]
    if isinstance(value, dict):
        value = value.get("#text")
    if isinstance(value, bool):
        return "true" if value else "false"
    return str(value) if isinstance(value, str) else ""
