"""Descriptions of types and methods, which are all that generated code supplies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any, Generic, Literal, TypeVar, cast

from .profile import Profile

MAX_DEPTH = 200

ScalarKind = Literal["string", "bool", "int32", "int64", "double", "decimal", "datetime", "date", "bytes"]
Kind = ScalarKind | Literal["file", "object", "list", "map", "any"]
Verb = Literal["GET", "POST"]
Result_co = TypeVar("Result_co", covariant=True)


@dataclass(eq=False, repr=False)
class Type:
    """One use of a type, with its limits."""

    kind: Kind
    item: Type = field(default=cast("Type", None))
    """What a list or map holds. Any other type is its own item, as a free-form value holds free-form values."""
    cls: Callable[[], Any] | None = None
    """Returns the dataclass or the enum. Being a function, it lets types be recursive and load on first use."""
    date_format: str = ""
    secret: bool = False
    minimum: str | None = None
    maximum: str | None = None
    exclusive_minimum: bool = False
    exclusive_maximum: bool = False
    min_length: int | None = None
    max_length: int | None = None

    def __post_init__(self) -> None:
        self.is_scalar: bool = self.kind not in ("file", "object", "list", "map", "any")
        self.leaf: Type = self.item.leaf if self.item else self
        self.item = self.item or self

    @property
    def layout(self) -> Layout:
        """The class and the fields of an object."""
        assert self.cls is not None
        return _layout(self.cls())


@dataclass(eq=False)
class Field:
    """A business parameter, or a field in the `_wire_` of a dataclass."""

    name: str
    type: Type
    required: bool = False
    nullable: bool = False
    """Whether a required field may be unset, and is then null in a JSON object."""
    unsigned: bool = False
    xml_name: str = ""
    xml_item: str = ""
    attribute: bool = False
    wrapped: bool = False

    def __post_init__(self) -> None:
        self.xml_name = self.xml_name or self.name
        self.xml_item = self.xml_item or self.xml_name


class Layout:
    """Pairs the attributes of a dataclass with its `_wire_`, which is in the same order."""

    def __init__(self, cls: Any) -> None:
        self.cls: Any = cls
        # An application's subclass may have more attributes.
        generated: Any = next(base for base in cls.__mro__ if "_wire_" in vars(base))
        self.fields: list[tuple[str, Field]] = list(zip(generated.__dataclass_fields__, cls._wire_, strict=True))
        self.by_name: dict[str, tuple[str, Field]] = {pair[1].name: pair for pair in self.fields}
        self.by_attribute: dict[str, tuple[str, Field]] = {pair[0]: pair for pair in self.fields}
        self.has_required: bool = any(field.required for _, field in self.fields)
        uses = Counter(name for _, field in self.fields for name in {field.xml_name, field.xml_item})
        self.shared_xml_names: set[str] = {name for name, count in uses.items() if count > 1}


_layout = cache(Layout)


@dataclass(eq=False)
class Method(Generic[Result_co]):
    """One version of one service."""

    name: str
    version: str
    verb: Verb = "POST"
    params: Sequence[Field] = ()
    result: Type | None = None
    download: bool = False
    signed: bool = True
    needs_session: bool = False
    idempotent: bool = False
    profile: Profile | None = None
    """Replaces the client's profile, for a method that differs from the rest."""
    routes: Mapping[str, str] = field(default_factory=dict)
    """The URL of the method's own server, by the client's URL."""

    def __post_init__(self) -> None:
        self.idempotent = self.idempotent or self.verb == "GET"
        self.unsigned: set[str] = {param.name for param in self.params if param.unsigned}
        self.has_files: bool = any(param.type.kind == "file" for param in self.params)


STRING = Type("string")
BOOL = Type("bool")
INT32 = Type("int32")
INT64 = Type("int64")
DOUBLE = Type("double")
DECIMAL = Type("decimal")
DATETIME = Type("datetime")
DATE = Type("date")
BYTES = Type("bytes")
FILE = Type("file")
ANY = Type("any")
