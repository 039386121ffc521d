"""Replies that the platform signs. Only an SDK whose gateway does so has this module."""

import re
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from .documents import json_decoder
from .envelope import EnvelopeReader, ReplyRules, locate
from .errors import BadValueError, GatewayError
from .profile import Profile
from .public_key import RsaVerifier
from .reply import Reply
from .schema import Method

_JSON = json_decoder()
_TOKEN_START = re.compile(r"[^ \t\r\n:,]")
_WRONG_SIGNATURE = "has a wrong signature: check that platform_key is the platform's public key, and not this app's own"


class ReplySignature(NamedTuple):
    """The member that has a reply's signature, how that is written, and whether a client must have the key."""

    member: str
    output: str
    needs_key: bool = False


class SignedReplyReader(EnvelopeReader):
    """Once it has the platform's key, reads only what that key signed, or else a failure that it marks unverified."""

    def __init__(
        self,
        method: Method[Any],
        profile: Profile,
        secrets: Sequence[str],
        rules: ReplyRules,
        signature: ReplySignature,
        platform_key: str | None = None,
    ) -> None:
        super().__init__(method, profile, secrets, rules)
        # An empty key is refused, so that a tenant's missing one can't turn the check off.
        is_checked = signature.needs_key or platform_key is not None
        self._verify = RsaVerifier(platform_key, signature.output) if is_checked else None
        self._member = signature.member
        self._is_verified = False

    def _parse(self, reply: Reply) -> object:
        self._is_verified = False
        document = super()._parse(reply)
        if self._verify is None:
            return document
        signature = document.get(self._member) if isinstance(document, dict) else None
        if not (isinstance(document, dict) and isinstance(signature, str) and signature):
            # A gateway can't sign every failure, such as that of an unknown app. Refusing those would hide their cause.
            if self._find_failure(document, reply):
                return document
            raise BadValueError("has no signature")
        texts = list(_values_as_written(reply.body.decode()))
        if len(texts) != len(document):
            raise BadValueError("has a repeated name, so its signature may be for another copy")
        signed = self._signed_name(document)
        if signed is None or not self._verify(texts[list(document).index(signed)].encode(), signature):
            raise BadValueError(_WRONG_SIGNATURE)
        self._is_verified = True
        # Nothing else is signed, so nothing else is read, but for a request id to quote in an error.
        kept = (signed, *self._rules.keys.request_id.split("|"))
        return {name: member for name, member in document.items() if name in kept}

    def _signed_name(self, document: dict[str, object]) -> str | None:
        """Returns the name of the failure if there is one, and otherwise that of the result."""
        names = {name: name for name in document}
        _, error = locate(names, self._rules.error, self._rules)
        if isinstance(error, str) and document[error] is not None:
            return error
        _, result = locate(names, self._rules.result, self._rules)
        return result if isinstance(result, str) else None

    def _find_failure(self, document: object, reply: Reply) -> GatewayError | None:
        error = super()._find_failure(document, reply)
        if error and self._verify and not self._is_verified:
            error.unverified = True
            error.args = (f"{error} (unverified)",)
        return error


def _values_as_written(text: str) -> Iterator[str]:
    """Yields the text of each member's value in a valid JSON object, in order."""
    end, is_value = text.index("{") + 1, False
    while (token := _TOKEN_START.search(text, end)) and token[0] != "}":
        _, end = _JSON.raw_decode(text, token.start())
        if is_value:
            yield text[token.start() : end]
        is_value = not is_value
