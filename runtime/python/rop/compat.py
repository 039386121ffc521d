"""What the standard library has only in newer versions of Python."""

import sys

if sys.version_info >= (3, 13):
    from typing import Self, Unpack
    from warnings import deprecated
else:
    from typing_extensions import Self, Unpack, deprecated

__all__ = ["Self", "Unpack", "deprecated"]
