"""How a platform signs its notifications. Only an SDK whose spec has webhooks has this module."""

import hmac
import os
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple
from urllib.parse import unquote_plus

from .errors import RefusedError
from .profile import Digest, Profile
from .scalars import is_blank
from .signing import sorted_names
from .templates import Templates, TemplateSigner
from .webhook_message import Message, WebhookError, decode_form, unique

_FORM = "application/x-www-form-urlencoded"


class SignatureRules(NamedTuple):
    """What a sender signs. Beside the placeholders of a call, the templates' text may hold {body} and {url}."""

    place: str
    """Where the signature is: `header:NAME`, or the name of a pair."""
    digest: Digest
    templates: Templates
    query: bool = False
    """Whether the URL's query gives pairs of a name and a value."""
    form: bool = False
    """Whether a body that is a form gives pairs."""
    header_list: str = ""
    """A header that lists further headers to be pairs."""
    unsigned: Sequence[str] = ()
    blank: Literal["sign", "skip", "empty"] = "sign"
    """With skip, blank values are not signed. With empty, only empty ones are not."""
    rsa: Callable[[str | None, str], Callable[[bytes, str], bool]] | None = None
    """Makes the check of an RSA signature from the platform's key, for a sender that uses RSA."""


class Verifier:
    """Checks the signatures of one app's notifications."""

    def __init__(self, rules: SignatureRules, app_key: str, secret: str, public_key: str | None) -> None:
        self._rules = rules
        self._signer = TemplateSigner(Profile(digest=rules.digest), secret, app_key, rules=rules.templates)
        self._matches: Callable[[bytes, str], bool] = self._matches_secret
        if rules.rsa:
            public_key = os.environ.get("ROP_PLATFORM_KEY") if public_key is None else public_key
            self._matches = rules.rsa(public_key, rules.templates.output)
        elif not secret:
            raise RefusedError("notifications need the secret: pass it, or set ROP_APP_KEY and ROP_APP_SECRET")

    def verify(self, message: Message, body: bytes, type_place: str) -> None:
        """Gives the message the pairs and the body that its signature covers, and raises if that is wrong."""
        rules = self._rules
        is_form = rules.form and message.header("content-type").lower().startswith(_FORM)
        message.pairs = self._all_pairs(message, body.decode() if is_form else "")
        if "{body}" in rules.templates.text and not is_form:
            message.body = body.decode()
        if not (signature := message.text(rules.place)):
            raise WebhookError(f"the notification has no signature at {rules.place}")
        signable = {name: text for name, text in message.pairs.items() if self._is_signable(name, text)}
        # Alipay leaves sign_type out of some signatures and not of others, so the unsigned names are tried both ways.
        for unsigned in (rules.unsigned, ()) if rules.unsigned else ((),):
            message.pairs = {name: text for name, text in signable.items() if name not in unsigned}
            if self._matches(self._signed_text(message, message.text(type_place)).encode(), signature):
                return
        advice = "check the key, and that the body and the query are passed on exactly as they came"
        raise WebhookError(f"the notification's signature is wrong: {advice}")

    def _all_pairs(self, message: Message, form: str) -> dict[str, str]:
        query = message.url.partition("?")[2] if self._rules.query else ""
        pairs = decode_form(query) + decode_form(form)
        listed = re.findall("[^, ]+", message.header(self._rules.header_list))
        # The names are made unique first, so that a short list can't have one long header decoded over and over.
        for name in unique((name.lower(), name) for name in listed).values():
            pairs.append((unquote_plus(name, errors="strict"), unquote_plus(message.header(name), errors="strict")))
        return unique(pairs)

    def _is_signable(self, name: str, text: str) -> bool:
        rules = self._rules
        if "{pairs}" not in rules.templates.text or name in ("", rules.place):
            return False
        return not is_blank(text) if rules.blank == "skip" else rules.blank == "sign" or text != ""

    def _signed_text(self, message: Message, event_type: str) -> str:
        signer = replace(self._signer, method=event_type, extra={"{body}": message.body, "{url}": message.url})
        return signer.text((name, message.pairs[name]) for name in sorted_names(message.pairs))

    def _matches_secret(self, text: bytes, signature: str) -> bool:
        return hmac.compare_digest(self._signer.encode(self._signer.digest(text)).encode(), signature.encode())
