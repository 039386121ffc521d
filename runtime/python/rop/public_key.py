"""Checks what the platform signed with RSA. Only an SDK that does so has this module and its dependency."""

import base64
import binascii
from contextlib import suppress
from functools import lru_cache

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.padding import PKCS1v15
from cryptography.hazmat.primitives.asymmetric.rsa import RSAPublicKey
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import load_der_public_key

from .errors import RefusedError
from .key_text import decode_key


class RsaVerifier:
    """Checks signatures by the platform's key. `output` is how they are written: in base64, or else in hex."""

    def __init__(self, public_key: str | None, output: str) -> None:
        if not public_key:
            raise RefusedError(
                "the platform's public key is missing: pass it, or leave it out and set ROP_PLATFORM_KEY"
            )
        self._key = _load(public_key)
        self._is_base64 = output == "base64"

    def __call__(self, text: bytes, signature: str) -> bool:
        # Some Java encoders break base64 into lines.
        signature = signature.replace("\r", "").replace("\n", "")
        try:
            decoded = base64.b64decode(signature, validate=True) if self._is_base64 else binascii.unhexlify(signature)
            self._key.verify(decoded, text, PKCS1v15(), SHA256())
        except (ValueError, InvalidSignature):
            return False
        return True


# Each call looks its key up, and each copy of a client may bring another.
@lru_cache(maxsize=1024)
def _load(text: str) -> RSAPublicKey:
    # The library's own errors are dropped, since they could quote a private key that was given by mistake.
    with suppress(ValueError, TypeError, UnsupportedAlgorithm):
        if isinstance(key := load_der_public_key(decode_key(text)), RSAPublicKey):
            return key
    advice = "give a str of PEM or bare base64, and not a private key or a certificate"
    raise RefusedError(f"the platform's key is not an RSA public key: {advice}")
