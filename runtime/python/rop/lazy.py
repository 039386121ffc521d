"""Lets a package offer thousands of classes and methods, and load only those that are used."""

from collections.abc import Callable, Mapping
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from functools import cached_property as cached_property
else:

    class cached_property:
        """A client's group of methods. On the class it is the group's class, for `create_autospec` to copy."""

        def __init__(self, make: Callable[[object], object]) -> None:
            self._make = make
            self.__doc__ = make.__doc__

        def __get__(self, client: object, owner: type | None = None) -> object:
            group = self._make(client)
            return type(group) if client is None else vars(client).setdefault(self._make.__name__, group)


def export_lazily(namespace: dict[str, Any], modules: Mapping[str, str]) -> None:
    """Gives a package's globals the names that each of its submodules defines.

    The names are set apart by white space, since one string compiles much faster than a list of them.
    """
    package = namespace["__name__"]
    homes = {name: module for module, names in modules.items() for name in names.split()}

    def load(name: str) -> Any:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        namespace[name] = getattr(import_module(f"{package}.{homes[name]}"), name)
        return namespace[name]

    namespace.update(__all__=list(homes), __getattr__=load, __dir__=lambda: list(homes))
