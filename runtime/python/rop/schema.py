"""Descriptions of types and methods, which are all that generated code supplies."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache
from typing import Any, Generic, Literal, TypeVar

MAX_DEPTH = 200

ScalarKind = Literal["string", "bool", "int32", "int64", "double", "decimal", "datetime", "date", "bytes"]
Kind = ScalarKind | Literal["file", "object", "list", "map", "any"]
Verb = Literal["GET", "POST"]
Result_co = TypeVar("Result_co", covariant=True)


class Type:
    """One use of a type, with its limits.

    `item` is what a list or map holds. `cls` returns the dataclass of an object, or the enum of a
    string or an integer; being a function, it lets types be recursive and load on first use.
    """

    item: Type
    cls: Callable[[], Any] | None

    def __init__(
        self,
        kind: Kind,
        *,
        item: Type | None = None,
        cls: Callable[[], Any] | None = None,
        date_format: str = "",
        secret: bool = False,
        minimum: str | None = None,
        maximum: str | None = None,
        exclusive_minimum: bool = False,
        exclusive_maximum: bool = False,
        min_length: int | None = None,
        max_length: int | None = None,
    ) -> None:
        self.kind: Kind = kind
        self.is_scalar: bool = kind not in ("file", "object", "list", "map", "any")
        self.item = item or self
        self.leaf: Type = item.leaf if item else self
        self.cls = cls
        self.date_format = date_format
        self.secret = secret
        self.minimum: Decimal | None = None if minimum is None else Decimal(minimum)
        self.maximum: Decimal | None = None if maximum is None else Decimal(maximum)
        self.exclusive_minimum = exclusive_minimum
        self.exclusive_maximum = exclusive_maximum
        self.min_length = min_length
        self.max_length = max_length

    @property
    def layout(self) -> Layout:
        """The class and the fields of an object."""
        assert self.cls is not None
        return _layout(self.cls())


class Field:
    """A business parameter, or a field in the `_wire_` of a dataclass."""

    def __init__(
        self,
        name: str,
        of: Type,
        *,
        required: bool = False,
        unsigned: bool = False,
        xml_name: str | None = None,
        xml_item: str | None = None,
        attribute: bool = False,
        wrapped: bool = False,
    ) -> None:
        self.name = name
        self.type = of
        self.required = required
        self.unsigned: bool = unsigned or of.kind == "file"
        self.xml_name: str = name if xml_name is None else xml_name
        self.xml_item: str = self.xml_name if xml_item is None else xml_item
        self.attribute = attribute
        self.wrapped = wrapped


class Layout:
    """Pairs the attributes of a dataclass with its `_wire_`, which is in the same order."""

    def __init__(self, cls: Any) -> None:
        self.cls: Any = cls
        # An application's subclass may have more attributes.
        generated: Any = next(base for base in cls.__mro__ if "_wire_" in vars(base))
        self.fields: list[tuple[str, Field]] = list(zip(generated.__dataclass_fields__, cls._wire_, strict=True))
        self.by_name: dict[str, tuple[str, Field]] = {pair[1].name: pair for pair in self.fields}
        self.by_attribute: dict[str, tuple[str, Field]] = {pair[0]: pair for pair in self.fields}
        uses = Counter(name for _, field in self.fields for name in {field.xml_name, field.xml_item})
        self.shared_xml_names: set[str] = {name for name, count in uses.items() if count > 1}


_layout = cache(Layout)


class Method(Generic[Result_co]):
    """One version of one service."""

    def __init__(
        self,
        name: str,
        version: str,
        *,
        verb: Verb = "POST",
        params: Sequence[Field] = (),
        result: Type | None = None,
        download: bool = False,
        signed: bool = True,
        needs_session: bool = False,
        idempotent: bool = False,
    ) -> None:
        self.name = name
        self.version = version
        self.verb: Verb = verb
        self.params = params
        self.result = result
        self.download = download
        self.signed = signed
        self.needs_session = needs_session
        self.idempotent: bool = idempotent or verb == "GET"
        self.unsigned: frozenset[str] = frozenset(param.name for param in params if param.unsigned)
        self.has_files: bool = any(param.type.kind == "file" for param in params)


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
