"""Keeps secrets out of errors and logs."""

import json
import logging
import re
from collections.abc import Iterable, Sequence
from urllib.parse import quote, quote_plus

import httpx

MASK = "***"


def redact(text: str, secrets: Iterable[str]) -> str:
    """Masks each secret, as it is and as a URL, JSON, markup or Python would spell it."""
    spellings = {spelling for secret in secrets if secret for spelling in _spellings(secret)}
    present = sorted((spelling for spelling in spellings if spelling in text), key=len, reverse=True)
    return re.sub("|".join(map(_pattern, present)), MASK, text) if present else text


def safe_cause(error: BaseException, secrets: Sequence[str]) -> BaseException | None:
    """Returns an error to be the cause of another, or None if a traceback would show a secret in it."""
    chain: list[BaseException] = []
    link: BaseException | None = error
    while link is not None and link not in chain:
        chain.append(link)
        link = link.__cause__ or link.__context__
    text = " ".join(f"{link} {link!r}" for link in chain)
    return error if redact(text, secrets) == text else None


def _pattern(spelling: str) -> str:
    is_short = len(spelling.encode(errors="replace")) < 4  # It occurs inside ordinary words too.
    return f"(?<![A-Za-z0-9]){re.escape(spelling)}(?![A-Za-z0-9])" if is_short else re.escape(spelling)


def redact_keys(text: str, secrets: Iterable[str]) -> str:
    """Masks the map keys of a path, the one part of it that the spec didn't write."""
    return re.sub(r"(?s)(?<=\[).*(?=])", lambda keys: redact(keys[0], secrets), text)


def _spellings(secret: str) -> tuple[str, ...]:
    encoded = secret.encode(errors="replace")
    markup = secret.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return (
        secret,
        quote(encoded, safe=""),
        quote_plus(encoded),
        json.dumps(secret)[1:-1],
        json.dumps(secret, ensure_ascii=False)[1:-1],
        markup,
        markup.replace('"', "&quot;"),
        repr(encoded)[2:-1],
    )


class PrivateURL(httpx.URL):
    """The URL of a call, whose query may hold a session or a password."""

    def __repr__(self) -> str:
        return f"URL({public_url(self)!r})"


def public_url(url: httpx.URL) -> str:
    return str(url.copy_with(userinfo=b"", query=None, fragment=None))


def _hide_private_urls(record: logging.LogRecord) -> bool:
    if isinstance(record.args, tuple):
        record.args = tuple(public_url(arg) if isinstance(arg, PrivateURL) else arg for arg in record.args)
    return True


# httpx logs every URL at INFO. The filter leaves the program's other requests as they are.
logging.getLogger("httpx").addFilter(_hide_private_urls)
