"""The base of a dataclass with a field named like one of Model's methods. Only an SDK with one has this module."""

from collections.abc import Mapping
from typing import Any, cast

from .compat import Self
from .model import Model, ModelBase


class EscapedModel(ModelBase):
    """An object whose JSON methods end in an underscore, to leave their usual names to its fields."""

    __slots__ = ()

    def to_dict_(self) -> dict[str, Any]:
        """Does what `to_dict` does in other objects."""
        return Model.to_dict(cast("Model", self))

    @classmethod
    def from_dict_(cls, data: Mapping[str, Any]) -> Self:
        """Does what `from_dict` does in other objects."""
        return cast("Self", vars(Model)["from_dict"].__func__(cls, data))

    def to_json_(self) -> str:
        """Does what `to_json` does in other objects."""
        return Model.to_json(cast("Model", self))

    @classmethod
    def from_json_(cls, text: str | bytes) -> Self:
        """Does what `from_json` does in other objects."""
        return cast("Self", vars(Model)["from_json"].__func__(cls, text))
