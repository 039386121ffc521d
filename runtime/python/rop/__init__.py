"""A client for Rop and Taobao-style gateways, which generated SDKs build on."""

from .client import AsyncClient, AsyncService, Client, Service
from .codes import ErrorCode
from .compat import Unpack, deprecated
from .download import AsyncDownload, Download
from .enums import IntEnum, StrEnum
from .errors import GatewayError, RefusedError, RopError, SubError, TransportError, UnreadableReplyError
from .lazy import export_lazily
from .options import Attempt, CallOptions
from .profile import ROP, TOP, Profile, SystemParams
from .reply import Reply
from .schema import ANY, BOOL, BYTES, DATE, DATETIME, DECIMAL, DOUBLE, FILE, INT32, INT64, STRING, Field, Method, Type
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
    "Download",
    "ErrorCode",
    "Field",
    "FileInput",
    "GatewayError",
    "IntEnum",
    "Method",
    "Profile",
    "RefusedError",
    "Reply",
    "RopError",
    "Service",
    "StrEnum",
    "SubError",
    "SystemParams",
    "TransportError",
    "Type",
    "Unpack",
    "UnreadableReplyError",
    "Upload",
    "deprecated",
    "export_lazily",
    "sign",
]
