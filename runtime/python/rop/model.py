"""The bases of generated dataclasses."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from decimal import Decimal
from typing import Any, ClassVar, TypeVar, cast

from .compat import Self
from .documents import generic, parse_embedded
from .errors import BadValueError
from .json_form import from_json, to_json
from .profile import ROP
from .read_scalars import read_scalar
from .schema import ANY, DECIMAL, Field, Layout, Type
from .write_json import write_json

_TAG = "$decimal"

_Class = TypeVar("_Class", bound=type)


class ModelBase:
    """What every generated dataclass has, whatever its JSON methods are called."""

    __slots__ = ()
    _wire_: ClassVar[tuple[Field, ...]]

    @classmethod
    def __get_pydantic_core_schema__(cls, source: object, handler: Any) -> Any:
        """Lets Pydantic, and so FastAPI, read what `to_dict` gives, beside its own form by attribute names."""
        schema = handler(source)
        with suppress(LookupError):  # Inside a class that contains itself, the schema is not there yet.
            _accept_json_form(handler.resolve_ref_schema(schema), Layout(cls))
        return schema


class Model(ModelBase):
    """An object of the platform."""

    __slots__ = ()

    def to_dict(self) -> dict[str, Any]:
        """Returns the fields that are set, by wire name, as data for `json.dumps`. Passwords are included."""
        with _as_value_error(type(self)) as of:
            return cast("dict[str, Any]", _without_decimals(to_json(self, of)))

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Reads what `to_dict` gives. A ValueError names any field that is unknown or has a bad value."""
        with _as_value_error(cls) as of:
            return cast("Self", from_json(_with_decimals(data), of))

    def to_json(self) -> str:
        """Returns the same as JSON text, in which a free-form number has all its digits as they came."""
        with _as_value_error(type(self)) as of:
            return write_json(to_json(self, of), ANY, ROP)

    @classmethod
    def from_json(cls, text: str | bytes) -> Self:
        """Reads what `to_json` gives."""
        with _as_value_error(cls) as of:
            return cast(
                "Self", from_json(generic(parse_embedded(text if isinstance(text, str) else text.decode())), of)
            )


def base64_bytes(cls: _Class) -> _Class:
    """Has Pydantic write a class's bytes as base64, not as text. Other classes follow the application's config."""
    cast("Any", cls).__pydantic_config__ = {"ser_json_bytes": "base64", "val_json_bytes": "base64"}
    return cls


def _accept_json_form(schema: dict[str, Any], layout: Layout) -> None:
    """Changes how a core schema reads each field. What it writes, and its JSON Schema, stay the same."""
    while schema["type"] != "dataclass-args":
        schema = schema["schema"]
    for member in schema["fields"]:
        if member["name"] not in layout.by_attribute:
            continue
        field = layout.by_attribute[member["name"]][1]
        # A wire name that is another field's attribute keeps that meaning.
        if field.name not in layout.by_attribute and isinstance(
            alias := member.get("validation_alias", member["name"]), str
        ):
            member["validation_alias"] = [[alias], [field.name]]
        if field.type.leaf.kind == "any" and member["schema"]["schema"]["type"] != "function-after":
            function = {"type": "no-info", "function": _with_decimals}
            member["schema"]["schema"] = {
                "type": "function-after",
                "function": function,
                "schema": member["schema"]["schema"],
            }


@contextmanager
def _as_value_error(cls: type) -> Iterator[Type]:
    try:
        yield Type("object", cls=lambda: cls)
    except BadValueError as fault:
        raise ValueError(f"{cls.__name__}: {fault.describe('the data')}") from None
    except RecursionError:
        raise ValueError(f"{cls.__name__}: the data is nested too deeply, or contains itself") from None


def _without_decimals(data: object) -> object:
    """Makes each Decimal a float, or tags it if no float equals it. A key that looks like the tag gains a $."""
    if isinstance(data, Decimal):
        return float(data) if Decimal(repr(float(data))) == data else {_TAG: str(data)}
    if isinstance(data, dict):
        return {f"${key}" if _is_like_tag(key) else key: _without_decimals(item) for key, item in data.items()}
    return [_without_decimals(item) for item in data] if isinstance(data, list) else data


def _with_decimals(data: object) -> object:
    if not isinstance(data, Mapping):
        return [_with_decimals(item) for item in data] if isinstance(data, list) else data
    if len(data) == 1 and isinstance(data.get(_TAG), str):
        with _as_value_error(Decimal):
            return read_scalar(data[_TAG], DECIMAL, ROP)
    return {key[1:] if _is_like_tag(key) and key != _TAG else key: _with_decimals(item) for key, item in data.items()}


def _is_like_tag(key: object) -> bool:
    return isinstance(key, str) and bool(re.fullmatch(r"\$+decimal", key))
