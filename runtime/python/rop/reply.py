"""Tells a result from a gateway error and from a reply that is neither."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from .documents import EMPTY, Element, generic, parse
from .errors import BadValueError, GatewayError, SubError, UnreadableReplyError
from .profile import ROP_ERROR_KEYS, ErrorKeys, Profile, has_code
from .read import read
from .redact import redact, redact_keys
from .result import check_bare_result
from .retry import read_retry_after
from .scalars import WHITE_SPACE
from .schema import Field, Method, Type

_ERROR_TOKEN = "@@$-ERROR_TOKEN$-@@"
_ERROR_KEYS = {"code", "message", "solution"}
_EXCERPT_SIZE = 512
_SHOWN_SIZE = 200
# Masking covers far more than is shown, so that cutting the text can't leave half of a secret.
_MASKED_SIZE = 64 * 1024


@dataclass(frozen=True)
class Reply:
    """A reply as it came, but decompressed. The body of a successful download is empty."""

    status: int
    headers: Mapping[str, str] = field(repr=False)
    body: bytes = field(repr=False)


class ReplyReader:
    """Reads the replies to one call, which are either a bare result or a failure in one of Rop's forms."""

    def __init__(self, method: Method[Any], profile: Profile, secrets: Sequence[str]) -> None:
        self._method = method
        self._profile = profile
        self._secrets = secrets

    def result(self, reply: Reply) -> Any:
        try:
            document = self._parse(reply)
            if error := self._find_failure(document, reply):
                raise error
            self.check_status(reply)
            if isinstance(document, Element) and document.name.lower() == "html":
                raise BadValueError("is an HTML page")
            document = self._find_result(document)
        except BadValueError as fault:
            self.check_status(reply)
            raise self.unreadable(fault.describe("the body"), reply) from None
        try:
            return self._method.result and self._read_result(document, self._method.result)
        except BadValueError as fault:
            # The body is not shown, since a result may hold a new session or a password.
            raise self.unreadable(fault.describe("the result"), reply, show_body=False) from None
        except RecursionError:
            raise self.unreadable("the result is nested too deeply", reply, show_body=False) from None

    def check_short_download(self, reply: Reply) -> None:
        with suppress(BadValueError):  # A body that is neither JSON nor XML is the download itself.
            # Bytes that aren't UTF-8 are replaced, since a failure in another charset is still a failure.
            if error := self._find_failure(parse(reply.body.decode(errors="replace").encode(), ""), reply):
                raise error

    def check_status(self, reply: Reply) -> None:
        if not 200 <= reply.status < 300:
            reason = "redirects are not followed" if 300 <= reply.status < 400 else "the body is no gateway error"
            raise self.unreadable(reason, reply) from None

    def unreadable(self, reason: str, reply: Reply, *, show_body: bool = True) -> UnreadableReplyError:
        text = f"{self._method.name}: unreadable reply (HTTP {reply.status}): {redact_keys(reason, self._secrets)}"
        text += self._masked_excerpt(reply) if show_body else ""
        return UnreadableReplyError(
            text, status=reply.status, excerpt=reply.body[:_EXCERPT_SIZE], retry_after=read_retry_after(reply.headers)
        )

    def _parse(self, reply: Reply) -> object:
        return parse(reply.body, reply.headers.get("content-type", ""))

    def _masked_excerpt(self, reply: Reply) -> str:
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

    def _find_result(self, document: object) -> object:
        check_bare_result(document, self._method.result, self._profile)
        return document

    def _find_failure(self, document: object, reply: Reply) -> GatewayError | None:
        found = self._find_rop_error(document) if self._profile.rop_errors else EMPTY
        return None if found is EMPTY else self._gateway_error(document, found, ROP_ERROR_KEYS, reply)

    def _gateway_error(
        self, root: object, found: object, keys: ErrorKeys, reply: Reply, status: str = ""
    ) -> GatewayError:
        """Reads a failure's parts from the node that was found. The status stands in for a code that is missing."""
        root, members = (generic(node) if isinstance(node, Element) else node for node in (root, found))
        code = _text(members, keys.code).strip(WHITE_SPACE) or status
        message = self._masked(members, keys.message)
        sub_errors = [sub] if any(sub := self._sub_error(members, keys.sub_code, keys.sub_message)) else []
        if keys is ROP_ERROR_KEYS and isinstance(members, dict):
            sub_errors = self._sub_errors_in([members.get("subErrors"), members.get("subError")])
        text = f"{self._method.name}: gateway error {redact(code, self._secrets)}: {message}".rstrip(": ")
        if not message and not sub_errors:
            text += f": the reply has no message{self._masked_excerpt(reply)}"
        error = GatewayError(
            text + "".join(f"; {sub.code}: {sub.message}" for sub in sub_errors),
            code=code,
            message=message,
            solution=self._masked(members, "solution"),
            sub_errors=sub_errors,
            request_id=_text(members, keys.request_id) or _text(root, keys.request_id),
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
            return EMPTY if self._result_has("solution") else document
        inner = document.get("error")
        return inner if len(document) == 1 and isinstance(inner, dict) and inner.keys() >= _ERROR_KEYS else EMPTY

    def _result_has(self, name: str) -> bool:
        of = self._method.result
        return of is not None and of.kind == "object" and name in of.layout.by_name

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


def _text(members: object, names: str) -> str:
    """Returns the text of a member. `names` has alternatives joined by |, and the first with any text counts."""
    for name in filter(None, names.split("|")):
        value = members.get(name) if isinstance(members, dict) else None
        if isinstance(value, list) and value:
            value = value[-1]
        if isinstance(value, dict):
            value = value.get("#text")
        if isinstance(value, bool):
            return "true" if value else "false"
        if isinstance(value, str) and value:
            return str(value)
    return ""
