"""Checks a call's arguments once, and builds a freshly signed request for each attempt."""

import os
from collections.abc import Sequence
from contextlib import ExitStack
from datetime import datetime, timezone
from typing import Any

import httpx

from .body import Body, url_encode
from .checks import Checker
from .classes import check_text
from .errors import BadValueError
from .form import Form
from .options import CallOptions, Settings, split_url
from .redact import PrivateURL
from .scalars import is_blank
from .schema import STRING, Field, Method
from .signing import Signer
from .times import time_text


class RequestBuilder:
    """The parameters of one call. Each secret that it meets is added to `secrets`, for errors to mask."""

    def __init__(self, settings: Settings, method: Method[Any], secrets: list[str], resources: ExitStack) -> None:
        self._settings = settings
        self._method = method
        self._secrets = secrets
        self._profile = profile = method.profile or settings.profile
        self._form: Form = (profile.form or Form)(profile, settings.format, resources)
        self._system: dict[str, str] = {}
        self._url, self._url_params = split_url(method.routes.get(settings.url.rstrip("/"), settings.url))

    def add_system_params(self, options: CallOptions) -> None:
        settings, method, profile, names = self._settings, self._method, self._profile, self._profile.params
        if not settings.app_key:
            raise BadValueError("needs an app key: pass app_key to the client, or set ROP_APP_KEY")
        if method.signed and not settings.secret:
            raise BadValueError("needs a secret: pass secret to the client, or set ROP_APP_KEY and ROP_APP_SECRET")
        secret, app_key = check_text(settings.secret, "secret"), check_text(settings.app_key, "app_key")
        name, version = check_text(method.name, "the method's name"), check_text(method.version, "version")
        self._secrets.append(secret)
        self._signer: Signer = (profile.signer or Signer)(profile, secret, app_key, name, version)
        if path := self._signer.path():
            self._url = _changed(self._url, raw_path=self._url.raw_path.rstrip(b"/") + path.encode("ascii"))
        params = (
            (names.app_key, app_key),
            (names.method, name),
            (names.version, version),
            (names.format, "stream" if method.download else str.__str__(settings.format)),
            (names.locale, check_text(options.get("locale") or settings.locale, "locale")),
            (names.sign_method, profile.sign_method),
        )
        self._system = {name: text for name, text in params if name and text} | {**profile.constants}

    def set_session(self, session: str) -> bool:
        """Returns whether the session will be sent, which an empty one is not."""
        name = self._profile.params.session
        self._secrets.append(session := check_text(session, "session"))
        if session and not name:
            raise BadValueError("has a session, but the gateway takes none")
        if not session or (self._profile.omit_blank and is_blank(session)):
            return False
        self._check_unused(name)
        self._system[name] = session
        return True

    def add_arguments(self, arguments: Sequence[object], options: CallOptions) -> None:
        profile, form, checks = self._profile, self._form, self._settings.checks
        checker = Checker(profile, self._secrets, limits=checks)
        for param, argument in zip(self._method.params, arguments, strict=True):
            form.add(param, checker.check_field(argument, param))
            if profile.omit_blank and checks and param.required and argument is not None and not form.has(param.name):
                raise BadValueError("is required, and a blank value is not sent", param.name)
        for name, text in self._url_params:
            form.add_url_param(name, text)
        for name, text in (options.get("extra_params") or {}).items():
            form.add(Field(check_text(name, "the name of an extra parameter"), STRING), check_text(text, name))
        if form.files and self._method.verb == "GET":
            raise BadValueError("is a GET, which can't carry a file")
        form.finish()
        names = profile.params
        for name in (*self._system, names.sign, names.nonce, profile.timestamp and names.timestamp):
            self._check_unused(name)
        self._secrets.append(form.texts.get(names.session, ""))
        self._unsigned = {*profile.unsigned, *filter(form.is_parameter, self._method.unsigned)}
        if profile.omit_blank:
            self._system = {name: text for name, text in self._system.items() if not is_blank(text)}

    def _check_unused(self, name: str) -> None:
        if name and (name in self._form.texts or name in self._form.files):
            raise BadValueError("is a system parameter, which the client sends", name)

    def build(self) -> tuple[PrivateURL, Body]:
        """Returns what one attempt sends."""
        profile, names, form = self._profile, self._profile.params, self._form
        system = self._system.copy()
        if profile.timestamp and names.timestamp:
            # The timestamp is in the client's zone, even if the method has a zone of its own.
            system[names.timestamp] = time_text(datetime.now(timezone.utc), profile.timestamp, self._settings.profile)
        if names.nonce:
            system[names.nonce] = os.urandom(16).hex()
        if self._method.signed and names.sign:
            system[names.sign] = self._signer.sign(system | form.texts, self._unsigned)
        if self._method.verb == "GET":
            return self._url_with(system | form.texts), Body({}, None)
        if not profile.system_in_query:
            return self._url, form.body(system | form.texts)
        business = form.texts.copy()
        system |= {name: business.pop(name) for name in form.sent_with_system if name in business}
        return self._url_with(system), form.body(business)

    def _url_with(self, params: dict[str, str]) -> PrivateURL:
        return _changed(self._url, query=url_encode(params).encode("ascii"))


def _changed(url: PrivateURL, **parts: bytes) -> PrivateURL:
    try:
        return PrivateURL(url, **parts)
    except httpx.InvalidURL:
        raise BadValueError("is too long for a URL") from None
