"""How one platform's gateway reads calls and writes replies."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Literal, NamedTuple

Format = Literal["json", "xml"]
Digest = Literal["sha1", "md5", "sha256", "hmac-md5", "hmac-sha256"]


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


@dataclass(frozen=True, kw_only=True)
class Profile:
    """A gateway's settings. The defaults are those of an unmodified Rop gateway."""

    params: SystemParams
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
    """Whether results, failures and lists come inside wrappers."""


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
