"""Reads an RSA key as people save it. Only an SDK that uses RSA has this module."""

import base64
import re

# This matches the key's first line of PEM with whatever precedes it, such as the attributes and the certificate that
# `openssl pkcs12` prints, and its last line with whatever follows. It also matches the escapes of JSON or a .env file,
# white space, quotes and a byte-order mark.
_NOT_BASE64 = r"""(?s)^.*?-----BEGIN[^-]*KEY-----|-----END.*|\\[nr]?|[\s"'\ufeff]"""


def decode_key(text: str) -> bytes:
    """Returns the DER in PEM or in bare base64, or raises a ValueError."""
    return base64.b64decode(re.sub(_NOT_BASE64, "", text), validate=True)
