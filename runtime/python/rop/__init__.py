"""A client for Rop and Taobao-style gateways, which generated SDKs build on."""

from .client import AsyncClient, AsyncService, Client, Service
from .codes import ErrorCode
from .compat import Required, TypedDict, Unpack, deprecated
from .download import AsyncDownload, Download
from .enums import IntEnum, StrEnum
from .errors import GatewayError, RefusedError, RopError, SubError, TransportError, UnreadableReplyError
from .lazy import cached_property, export_lazily
from .model import EscapedModel, Model
from .options import Attempt, CallOptions
from .paging import Paging
from .profile import ROP, TOP, CodeRules, Profile, ReplyRules, RequestRules, SignatureRules, SystemParams
from .providers import CredentialsProvider, SessionProvider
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
    "ErrorCode",
    "EscapedModel",
    "Field",
    "FileInput",
    "GatewayError",
    "IntEnum",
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
    "cached_property",
    "deprecated",
    "export_lazily",
    "sign",
]
