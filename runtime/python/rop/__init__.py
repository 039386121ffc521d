"""A client for Rop and Taobao-style gateways, which generated SDKs build on."""

from .client import AsyncClient, AsyncService, Client, Service
from .compat import Required, TypedDict, Unpack, deprecated
from .download import AsyncDownload, Download
from .enums import IntEnum, StrEnum
from .errors import GatewayError, RefusedError, RopError, SubError, TransportError, UnreadableReplyError
from .lazy import cached_property, export_lazily
from .model import EscapedModel, Model, base64_bytes
from .options import Attempt, CallOptions
from .paging import Paging
from .profile import ROP, TOP, CodeRules, Profile, ReplyRules, RequestRules, SignatureRules, SystemParams
from .providers import CredentialsProvider, KeyedSessionProvider, SessionProvider
from .reply import Reply
from .schema import (
    ANY,
    BOOL,
    BYTES,
    DATE,
    DATETIME,
    DECIMAL,
    DOUBLE,
    FILE,
    INT32,
    INT64,
    STRING,
    Field,
    Method,
    Type,
)
from .signing import sign
from .upload import FileInput, Upload

__all__ = [
    "ANY",
    "BOOL",
    "BYTES",
    "DATE",
    "DATETIME",
    "DECIMAL",
    "DOUBLE",
    "FILE",
    "INT32",
    "INT64",
    "ROP",
    "STRING",
    "TOP",
    "AsyncClient",
    "AsyncDownload",
    "AsyncService",
    "Attempt",
    "CallOptions",
    "Client",
    "CodeRules",
    "CredentialsProvider",
    "Download",
    "EscapedModel",
    "Field",
    "FileInput",
    "GatewayError",
    "IntEnum",
    "KeyedSessionProvider",
    "Method",
    "Model",
    "Paging",
    "Profile",
    "RefusedError",
    "Reply",
    "ReplyRules",
    "RequestRules",
    "Required",
    "RopError",
    "Service",
    "SessionProvider",
    "SignatureRules",
    "StrEnum",
    "SubError",
    "SystemParams",
    "TransportError",
    "Type",
    "TypedDict",
    "Unpack",
    "UnreadableReplyError",
    "Upload",
    "base64_bytes",
    "cached_property",
    "deprecated",
    "export_lazily",
    "sign",
]
