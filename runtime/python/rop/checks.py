"""What is checked before sending. The writers rely on it for the classes and the depth of values."""

from collections.abc import Mapping, Sequence
from datetime import date, datetime
from decimal import Decimal
from typing import Any

from .errors import BadValueError
from .profile import Profile
from .scalars import scalar_text, scalar_type_of
from .schema import MAX_DEPTH, Field, Type
from .times import in_platform_zone

INTEGER_RANGES = {"int32": range(-(2**31), 2**31), "int64": range(-(2**63), 2**63)}

# For each kind: the classes it takes, the subclasses of those that it doesn't, and its name in errors.
_CLASSES: dict[str, tuple[Any, Any, str]] = {
    "string": (str, (), "a str"),
    "bool": (bool, (), "a bool"),
    "int32": (int, bool, "an int"),
    "int64": (int, bool, "an int"),
    "double": ((float, int), bool, "a float"),
    "decimal": ((Decimal, int), bool, "a Decimal"),
    "datetime": (datetime, (), "a datetime"),
    "date": (date, datetime, "a date"),
    "bytes": ((bytes, bytearray), (), "bytes"),
    "list": (Sequence, (str, bytes, bytearray), "a list"),
    "map": (Mapping, (), "a mapping"),
}


def check_class(value: object, of: Type) -> None:
    if of.kind in _CLASSES:
        taken, excepted, name = _CLASSES[of.kind]
        if not isinstance(value, taken) or isinstance(value, excepted):
            raise BadValueError(f"must be {name}, not {type(value).__name__}")
    elif of.kind == "object" and not isinstance(value, cls := of.layout.cls):
        raise BadValueError(f"must be an instance of {cls.__name__}, not {type(value).__name__}")


def check_text(text: object) -> str:
    if not isinstance(text, str):
        raise BadValueError(f"must be a str, not {type(text).__name__}")
    if not text.isascii():
        try:
            text.encode()
        except UnicodeEncodeError:
            raise BadValueError("holds a lone surrogate, which is not valid Unicode") from None
    return str.__str__(text)


class Checker:
    """Checks the arguments of one call, and adds the passwords among them to `secrets`."""

    def __init__(self, profile: Profile, secrets: list[str], *, limits: bool) -> None:
        self._profile = profile
        self._secrets = secrets
        self._limits = limits

    def check_field(self, value: object, field: Field, depth: int = 0) -> None:
        try:
            if value is not None:
                self._check(value, field.type, depth)
            elif field.required and self._limits:
                raise BadValueError("is required")
        except BadValueError as fault:
            fault.in_field(field.name)
            raise

    def _check(self, value: Any, of: Type, depth: int) -> None:
        kind = of.kind
        check_class(value, of)
        if of.is_scalar:
            self._check_scalar(value, of)
        elif kind == "any" and (scalar := scalar_type_of(value)):
            self._check_scalar(value, scalar)
        elif depth >= MAX_DEPTH:
            raise BadValueError(f"is nested more than {MAX_DEPTH} levels deep, or contains itself")
        elif kind == "object":
            for attribute, field in of.layout.fields:
                self.check_field(getattr(value, attribute), field, depth + 1)
        elif kind != "file":
            self._check_items(value, of, depth + 1)

    def _check_items(self, value: object, of: Type, depth: int) -> None:
        if isinstance(value, Mapping):
            for key in value:
                if not isinstance(key, str):
                    raise BadValueError(f"must have str keys, not {type(key).__name__}")
                check_text(key)
            entries = list(value.items())
        elif isinstance(value, Sequence):
            entries = list(enumerate(value))
            self._check_length(len(entries), of, "items")
        else:
            raise BadValueError(f"must be a scalar, a list or a mapping, not {type(value).__name__}")
        for key, item in entries:
            try:
                if item is not None:
                    self._check(item, of.item, depth)
                elif of.item.kind != "any":
                    raise BadValueError("is None")
            except BadValueError as fault:
                fault.in_item(key)
                raise

    def _check_scalar(self, value: Any, of: Type) -> None:
        if of.kind == "string":
            check_text(value)
            self._check_length(len(value), of, "characters")
        elif of.kind == "datetime":
            in_platform_zone(value, self._profile)
        elif of.kind in INTEGER_RANGES and int(value) not in INTEGER_RANGES[of.kind]:
            raise BadValueError(f"does not fit an {of.kind}")
        elif of.kind in ("double", "decimal"):
            # A limit of 0.1 is meant for the digits sent, not for the nearest binary fraction.
            self._check_range(Decimal(scalar_text(value, of, self._profile)), of)
        elif of.kind in INTEGER_RANGES:
            self._check_range(value, of)
        if of.secret:
            self._secrets.append(scalar_text(value, of, self._profile))

    def _check_length(self, length: int, of: Type, unit: str) -> None:
        if not self._limits:
            return
        if of.min_length is not None and length < of.min_length:
            raise BadValueError(f"has too few {unit}: the minimum is {of.min_length}")
        if of.max_length is not None and length > of.max_length:
            raise BadValueError(f"has too many {unit}: the maximum is {of.max_length}")

    def _check_range(self, number: int | Decimal, of: Type) -> None:
        if not self._limits:
            return
        if of.minimum is not None and (number <= of.minimum if of.exclusive_minimum else number < of.minimum):
            raise BadValueError(f"must be {'more than' if of.exclusive_minimum else 'at least'} {of.minimum:f}")
        if of.maximum is not None and (number >= of.maximum if of.exclusive_maximum else number > of.maximum):
            raise BadValueError(f"must be {'less than' if of.exclusive_maximum else 'at most'} {of.maximum:f}")
