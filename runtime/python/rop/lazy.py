"""Lets a package offer thousands of classes and load only those that are used."""

from collections.abc import Mapping
from importlib import import_module
from typing import Any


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
