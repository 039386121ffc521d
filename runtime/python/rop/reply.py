"""Tells a result from a gateway error and from a reply that is neither."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from .documents import EMPTY, Element, generic, parse
from .errors import BadValueError, GatewayError, SubError, UnreadableReplyError
from .locate import locate, status_of
from .profile import BARE_REPLY, Profile, ReplyRules, has_code
from .read import read
from .redact import redact, redact_keys
from .result import find_result, has_field
from .retry import read_retry_after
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
        try:
            document = find_result(document, self._method, self._profile)
        except BadValueError as fault:
            raise self.unreadable(fault.describe("the body"), reply) from None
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
            text, status=reply.status, excerpt=reply.body[:_EXCERPT_SIZE], retry_after=read_retry_after(reply.headers)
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
        rules = self._profile.reply
        if rules.error:
            _, found = locate(document, rules.error, rules)
            is_null = found is None or (isinstance(found, Element) and found.is_nil and found is not document)
            if found is not EMPTY and not is_null:
                raise self._gateway_error(found, rules, reply)
        holder, status = status_of(document, rules) if rules.status else (EMPTY, "")
        if holder is not EMPTY and status in rules.ok:
            return
        if rules.rop_errors and (found := self._find_rop_error(document)) is not EMPTY:
            raise self._gateway_error(found, BARE_REPLY, reply, lists_sub_errors=True)
        if holder is not EMPTY:
            raise self._gateway_error(holder, rules, reply, status)

    def _gateway_error(
        self, found: object, keys: ReplyRules, reply: Reply, status: str = "", *, lists_sub_errors: bool = False
    ) -> GatewayError:
        members = generic(found) if isinstance(found, Element) else found
        code = _text(members, keys.code).strip(WHITE_SPACE) or status
        message = self._masked(members, keys.message)
        sub_errors = [sub] if any(sub := self._sub_error(members, keys.sub_code, keys.sub_message)) else []
        if lists_sub_errors and isinstance(members, dict):
            sub_errors = self._sub_errors_in([members.get("subErrors"), members.get("subError")])
        text = f"{self._method.name}: gateway error {redact(code, self._secrets)}: {message}".rstrip(": ")
        if not message and not sub_errors:
            text += f": the reply has no message{self._shown_start(reply)}"
        error = GatewayError(
            text + "".join(f"; {sub.code}: {sub.message}" for sub in sub_errors),
            code=code,
            message=message,
            solution=self._masked(members, "solution"),
            sub_errors=sub_errors,
            request_id=_text(members, keys.request_id),
            status=reply.status,
            body=reply.body,
            retry_after=read_retry_after(reply.headers, " ".join([message, *(sub.message for sub in sub_errors)])),
        )
        error.rate_limited |= has_code(error, self._profile.codes.rate_limit)
        return error

    def _find_rop_error(self, document: object) -> object:
        if isinstance(document, Element) and document.name == "error":
            return document
        if not isinstance(document, dict):
            return EMPTY
        if document.get("errorToken") == _ERROR_TOKEN:
            return document
        if self._method.download:
            return EMPTY
        if document.keys() >= _ERROR_KEYS:
            return EMPTY if has_field(self._method.result, "solution") else document
        inner = document.get("error")
        return inner if len(document) == 1 and isinstance(inner, dict) and inner.keys() >= _ERROR_KEYS else EMPTY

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
    value = members.get(name) if name and isinstance(members, dict) else None
    if isinstance(value, list) and value:
        value = value[-1]
    if isinstance(value, dict):
        value = value.get("#text")
    if isinstance(value, bool):
        return "true" if value else "false"
    return str(value) if isinstance(value, str) else ""
