"""How one platform's gateway reads calls and writes replies."""

import fnmatch
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cache
from typing import Any, Literal, NamedTuple

from .errors import GatewayError
from .zone import Zone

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


class ErrorKeys(NamedTuple):
    """The key of each part of a failure. A part may have alternative keys, joined by |."""

    code: str = ""
    message: str = ""
    sub_code: str = ""
    sub_message: str = ""
    request_id: str = ""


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


_CHINA_STANDARD_TIME = Zone(timedelta(hours=8))
ROP_ERROR_KEYS = ErrorKeys(code="code", message="message", request_id="request_id")


@dataclass(frozen=True, kw_only=True)
class Profile:
    """A gateway's settings, or those of a method that differs from the rest."""

    params: SystemParams = field(default_factory=SystemParams)
    constants: Mapping[str, str] = field(default_factory=dict, hash=False)
    """System parameters that are the same in every call."""
    version: str = "1.0"
    """The service version of a call that names none."""
    format: Format = "json"
    locale: str = "zh_CN"
    digest: Digest = "sha1"
    signed: bool = True
    """False for a platform that signs no call."""
    unsigned: Sequence[str] = ()
    """The parameters that no call signs."""
    sign_method: str = ""
    timestamp: str = ""
    """A date format, or empty for no timestamp."""
    date_format: str = "yyyy-MM-dd HH:mm:ss"
    """Either unix, unix-ms or a Java date pattern."""
    zone: Zone = _CHINA_STANDARD_TIME
    system_in_query: bool = False
    """Whether the system parameters of a POST go in the query."""
    omit_blank: bool = False
    """Whether parameters that are empty or all white space are left out."""
    nested_as_json: bool = False
    """Whether every object, map and list of them is one JSON value."""
    lists_as_json: bool = False
    """Whether a list of scalars is JSON too, instead of items joined by commas."""
    sorted_fields: bool = False
    """Whether JSON objects have sorted fields, for a gateway that sorts them before it checks the signature."""
    has_routes: bool = False
    """Whether any method has a server of its own."""
    rop_errors: bool = True
    """Whether the forms in which Rop writes a failure are recognised."""
    platform_key_variable: str = ""
    """The environment variable that has the platform's public key, or empty if the platform signs no replies."""
    codes: CodeRules = field(default_factory=CodeRules)
    # An SDK has the code for its own gateway alone. Where that differs from Rop, these make the subclass to use.
    signer: Callable[..., Any] | None = None
    form: Callable[..., Any] | None = None
    file_encoder: Callable[..., Any] | None = None
    reader: Callable[..., Any] | None = None
    unwrap_list: Callable[..., list[Any]] | None = None
    """Returns the items in a JSON object, for a gateway that wraps its lists."""


ROP = Profile()
