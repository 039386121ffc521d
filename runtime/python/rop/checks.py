"""Checks arguments before sending. The writers of JSON and XML rely on it for each value's class and depth."""

from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from .classes import INTEGER_RANGES, check_class, check_text, entries_of
from .errors import BadValueError
from .json_form import from_argument
from .profile import Profile
from .scalars import scalar_text, scalar_type_of
from .schema import MAX_DEPTH, Field, Type
from .times import in_platform_zone


class Checker:
    """Checks the arguments of one call, and adds the passwords among them to `secrets`."""

    def __init__(self, profile: Profile, secrets: list[str], *, limits: bool) -> None:
        self._profile = profile
        self._secrets = secrets
        self._limits = limits

    def check_field(self, value: object, field: Field, depth: int = 0) -> Any:
        """Returns the value, in which an argument's dicts have become objects and its texts decimals."""
        try:
            if value is not None:
                value = value if depth else from_argument(value, field.type)
                self._check(value, field.type, depth)
            elif field.required and not field.nullable and self._limits:
                raise BadValueError("is required")
        except BadValueError as fault:
            fault.in_field(field.name)
            raise
        return value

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
        if isinstance(value, Sequence):
            self._check_length(len(value), of, "items")
        for key, item in entries_of(value):
            if isinstance(key, str):
                check_text(key)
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
        if of.minimum and (number < (low := Decimal(of.minimum)) or (of.exclusive_minimum and number == low)):
            raise BadValueError(f"must be {'more than' if of.exclusive_minimum else 'at least'} {low:f}")
        if of.maximum and (number > (high := Decimal(of.maximum)) or (of.exclusive_maximum and number == high)):
            raise BadValueError(f"must be {'less than' if of.exclusive_maximum else 'at most'} {high:f}")
