"""Signatures by RSA. Only an SDK that makes them has this module and its dependency."""

from contextlib import suppress
from functools import lru_cache

from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.padding import PKCS1v15
from cryptography.hazmat.primitives.asymmetric.rsa import RSAPrivateKey
from cryptography.hazmat.primitives.hashes import SHA256
from cryptography.hazmat.primitives.serialization import load_der_private_key

from .errors import BadValueError
from .key_text import decode_key
from .templates import TemplateSigner


class RsaSigner(TemplateSigner):
    """Signs with the secret, which is a private key."""

    def digest(self, text: bytes) -> bytes:
        # The library's own errors are dropped, since they could quote the key.
        with suppress(ValueError, TypeError, UnsupportedAlgorithm):
            if isinstance(key := _load(self.secret), RSAPrivateKey):
                return key.sign(text, PKCS1v15(), SHA256())
        reason = "is not an RSA private key: give PKCS #1 or #8 with no passphrase, as PEM or bare base64"
        raise BadValueError(reason, "the secret")


# Loading checks the key's primes, which takes far longer than signing. A copy or a provider may bring another key.
@lru_cache(maxsize=1024)
def _load(secret: str) -> object:
    return load_der_private_key(decode_key(secret), password=None)
