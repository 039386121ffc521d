"""How one platform's gateway reads calls and writes replies."""

import fnmatch
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cache
from typing import Literal, NamedTuple

from .errors import GatewayError

Format = Literal["json", "xml"]
Digest = Literal["sha1", "md5", "sha256", "hmac-md5", "hmac-sha1", "hmac-sha256", "rsa-sha256"]


class SystemParams(NamedTuple):
    """The wire name of each system parameter. One with an empty name is not sent."""

    app_key: str = "appKey"
    method: str = "method"
    version: str = "v"
    format: str = "format"
    locale: str = "locale"
    session: str = "sessionId"
    sign: str = "sign"
    timestamp: str = ""
    sign_method: str = ""
    nonce: str = ""


class SignatureRules(NamedTuple):
    """What is hashed, and how the hash is written."""

    text: str = ""
    """By default {pairs}, between two {secret} if the digest takes no key."""
    pair: str = "{name}{value}"
    join: str = ""
    output: Literal["HEX", "hex", "base64"] = "HEX"
    unsigned: Sequence[str] = ()
    with_key: Callable[[str, bytes], bytes] | None = None
    """Signs a text with the secret, where that is a private key."""


class RequestRules(NamedTuple):
    """Where a call's parameters go."""

    path: str = ""
    """A template of what is added to the URL's path."""
    pack: str = ""
    """The parameter that holds all business parameters but uploads, as one JSON object."""
    pack_encoded: bool = False
    body: Literal["form", "json", "pack"] = "form"
    lists_as_json: bool = False

    @property
    def is_all_json(self) -> bool:
        return bool(self.pack) or self.body == "json"


class ReplyRules(NamedTuple):
    """The paths to a reply's parts, as keys joined by dots in which * matches any text, and a failure's keys."""

    result: str = ""
    error: str = ""
    status: str = ""
    ok: Sequence[str] = ()
    """The statuses of a success."""
    code: str = ""
    message: str = ""
    sub_code: str = ""
    sub_message: str = ""
    request_id: str = ""
    wrapped_lists: bool = False
    rop_errors: bool = False
    """Whether the forms in which Rop writes a failure are recognised."""


class CodeRules(NamedTuple):
    """The codes that the client acts on. A * matches any text."""

    not_run: Sequence[str] = ()
    transient: Sequence[str] = ()
    session: Sequence[str] = ()
    rate_limit: Sequence[str] = ()


@cache
def matcher(pattern: str) -> Callable[[str], object]:
    """Returns the test for a pattern in which * matches any text, and nothing else is special."""
    return re.compile(fnmatch.translate(re.sub(r"[?\[]", r"[\g<0>]", pattern))).match


def has_code(error: BaseException | None, patterns: Sequence[str]) -> bool:
    """Whether an error is the gateway's, and its code or a sub-code matches one of the patterns."""
    if not isinstance(error, GatewayError):
        return False
    for pattern in patterns:
        # A pattern of digits never matches a sub-code, which each service numbers in its own way.
        sub_errors = () if pattern.isascii() and pattern.isdigit() else error.sub_errors
        if any(map(matcher(pattern), [error.code, *(sub.code for sub in sub_errors)])):
            return True
    return False


BARE_REPLY = ReplyRules(code="code", message="message", request_id="request_id", rop_errors=True)
_BARE_CODES = CodeRules(("7", "37"), ("1",), session=("20", "21"), rate_limit=("34", "35", "36", "37"))
_ENVELOPED_REPLY = ReplyRules(
    result="*_response",
    error="error_response",
    code="code",
    message="msg",
    sub_code="sub_code",
    sub_message="sub_msg",
    request_id="request_id",
    wrapped_lists=True,
)
_ENVELOPED_CODES = CodeRules(("7",), ("isp.*",), session=("26", "27"), rate_limit=("4", "5", "7"))


@dataclass(frozen=True, kw_only=True)
class Profile:
    """A gateway's settings. The defaults are those of an unmodified Rop gateway."""

    params: SystemParams
    constants: Mapping[str, str] = field(default_factory=dict, hash=False)
    """System parameters that are the same in every call."""
    version: str = "1.0"
    """The service version of a call that names none."""
    format: Format = "json"
    locale: str = "zh_CN"
    digest: Digest = "sha1"
    signed: bool = True
    """False for a platform that signs no call."""
    sign_method: str = ""
    timestamp: str = ""
    """A date format, or empty for no timestamp."""
    date_format: str = "yyyy-MM-dd HH:mm:ss"
    """Either unix, unix-ms or a Java date pattern."""
    utc_offset: timedelta = timedelta(hours=8)
    """Standard time, which holds until the first of zone_changes."""
    zone_changes: str = ""
    """Each change of offset in order, as Unix seconds and the new offset: "515527200:32400 527014800:28800"."""
    system_in_query: bool = False
    """Whether the system parameters of a POST go in the query."""
    omit_blank: bool = False
    """Whether parameters that are empty or all white space are left out."""
    nested_as_json: bool = False
    """Whether every object, map and list of them is one JSON value."""
    multipart_files: bool = False
    """Whether uploads are multipart parts instead of type@base64 values."""
    enveloped: bool = False
    """Chooses TOP's reply and codes over ROP's, unless the profile has its own."""
    signature: SignatureRules = field(default_factory=SignatureRules)
    request: RequestRules = field(default_factory=RequestRules)
    reply: ReplyRules = BARE_REPLY
    codes: CodeRules = _BARE_CODES

    def __post_init__(self) -> None:
        if self.reply is BARE_REPLY or self.reply is _ENVELOPED_REPLY:
            object.__setattr__(self, "reply", _ENVELOPED_REPLY if self.enveloped else BARE_REPLY)
        if self.codes is _BARE_CODES or self.codes is _ENVELOPED_CODES:
            object.__setattr__(self, "codes", _ENVELOPED_CODES if self.enveloped else _BARE_CODES)
        if self.request.is_all_json:
            object.__setattr__(self, "nested_as_json", True)


ROP = Profile(params=SystemParams())

TOP = Profile(
    params=SystemParams(
        app_key="app_key", locale="", session="session", timestamp="timestamp", sign_method="sign_method"
    ),
    version="2.0",
    locale="",
    digest="hmac-sha256",
    sign_method="hmac-sha256",
    timestamp="yyyy-MM-dd HH:mm:ss",
    system_in_query=True,
    omit_blank=True,
    nested_as_json=True,
    multipart_files=True,
    enveloped=True,
)
