"""Calls the Python signers; see README.md."""

import importlib
import sys
from urllib.parse import quote, unquote

for line in sys.stdin:
    folder, url, app_key, secret, method, session, version, *rest = map(unquote, line.rstrip("\n").split(" "))
    sign_request = importlib.import_module(f"{folder}.signer").sign_request
    params = dict(zip(rest[::2], rest[1::2], strict=True))
    try:
        request = sign_request(url, app_key, secret, method, params, session=session or None, version=version or None)
        answer = [request[name] or "" for name in ("verb", "url", "content_type", "body")]
    except ValueError as error:
        answer = ["error", str(error)]
    print(*map(quote, answer))
