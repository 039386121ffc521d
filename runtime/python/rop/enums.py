"""Enums that keep the values a platform adds later."""

from enum import Enum
from typing import Any


class OpenEnum(Enum):
    """An enum that takes any value of its type, known or not."""

    @classmethod
    def _missing_(cls, value: object) -> Any:
        base: Any = str if issubclass(cls, str) else int
        if not isinstance(value, base) or isinstance(value, bool):
            return None
        member = base.__new__(cls, value)
        member._name_ = str(value)
        member._value_ = value
        return member

    @property
    def is_known(self) -> bool:
        """Whether the value is one of this enum's constants."""
        return type(self).__members__.get(self.name) is self

    def __reduce_ex__(self, protocol: object) -> tuple[Any, ...]:
        # Some versions of Python pickle by name, which would lose an unknown value.
        return type(self), (self.value,)


class StrEnum(str, OpenEnum):
    """An open enum whose members are strings."""

    def __str__(self) -> str:
        return str.__str__(self)


class IntEnum(int, OpenEnum):
    """An open enum whose members are integers."""

    def __str__(self) -> str:
        return int.__repr__(self)
