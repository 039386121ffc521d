"""What the standard library has only in newer versions of Python."""

import sys

if sys.version_info >= (3, 13):
    from typing import Required, Self, TypedDict, Unpack
    from warnings import deprecated
else:
    from typing_extensions import Required, Self, TypedDict, Unpack, deprecated

__all__ = ["Required", "Self", "TypedDict", "Unpack", "deprecated"]
