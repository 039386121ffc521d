"""One call, from its arguments to the decision to retry. The sync and async clients add the network."""

import logging
import os
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from datetime import datetime, timezone
from typing import Any, NamedTuple

import httpx

from .body import FORM_TYPE, JSON_TYPE, FileParts, url_encode
from .checks import Checker, check_text
from .errors import BadValueError, RefusedError, RopError
from .form import Form
from .json_form import from_argument
from .options import Attempt, CallOptions, Settings
from .redact import PrivateURL, redact_keys
from .reply import Reply, ReplyReader
from .retry import RetryPolicy
from .scalars import is_blank
from .schema import STRING, Field, Method
from .sessions import FixedSession, Logon, SessionCache, SessionWaiter
from .signing import Signer
from .times import COUNTS, time_text
from .write_json import json_object, quote

_LONGEST_PATH = 120

_log = logging.getLogger(__name__.rpartition(".")[0].removesuffix("._runtime"))


class Request(NamedTuple):
    """What one attempt sends."""

    url: PrivateURL
    headers: dict[str, str]
    content: bytes | Iterator[bytes] | None


class Call:
    """A call whose arguments have been checked and turned into text. Files close with `resources`."""

    def __init__(
        self,
        settings: Settings,
        method: Method[Any],
        arguments: Sequence[object],
        options: CallOptions,
        resources: ExitStack,
    ) -> None:
        for name in options:
            if name not in CallOptions.__optional_keys__:
                raise TypeError(f"{method.name} got an unexpected keyword argument {name!r}")
        self.settings = settings
        self.method = method
        self.timeout = settings.timeout_of(options)
        self.secrets: list[str] = []
        self.reader = ReplyReader(method, settings.profile, self.secrets)
        self.status: int | None = None
        self._on_reply = options.get("on_reply")
        self._retry = RetryPolicy(settings.profile.codes, settings.retries, self.timeout, idempotent=method.idempotent)
        self._attempts = 0
        self._started = 0.0
        session = options.get("session")
        self._session_cache = (
            settings.session if session is None and isinstance(settings.session, SessionCache) else None
        )
        self._logon: Logon | None = None
        if session is None and isinstance(settings.session, FixedSession):
            session = settings.session.for_app_key(settings.app_key)
        try:
            self._system = self._system_params("" if session is None else session, options)
            self._prepare(arguments, options, resources)
            self._endpoint = self._add_path(settings.url)
        except BadValueError as fault:
            raise self._refused(fault) from fault.__cause__
        except RecursionError:
            raise self._refused(BadValueError("is nested too deeply")) from None

    def _refused(self, fault: BadValueError) -> RefusedError:
        fault.path = redact_keys(fault.path, self.secrets)
        if len(fault.path) > _LONGEST_PATH:
            fault.path = fault.path[:_LONGEST_PATH] + "..."
        return RefusedError(f"{self.method.name}: {fault.describe('the request')}")

    def _system_params(self, session: str, options: CallOptions) -> dict[str, str]:
        settings, method, profile = self.settings, self.method, self.settings.profile
        if not settings.app_key:
            raise BadValueError("needs an app key: pass app_key to the client, or set ROP_APP_KEY")
        if method.signed and not settings.secret:
            raise BadValueError("needs a secret: pass secret to the client, or set ROP_APP_KEY and ROP_APP_SECRET")
        secret, app_key = _text("secret", settings.secret), _text("app_key", settings.app_key)
        session = _text("session", session)
        name, version = _text("the method's name", method.name), _text("version", method.version)
        self.secrets += [secret, session]
        self._signer = Signer(secret, profile.digest, profile.signature, name, version, app_key)
        if session and not profile.params.session:
            raise BadValueError("has a session, but the gateway takes none")
        if profile.omit_blank and is_blank(session):
            session = ""
        if method.needs_session and settings.checks and not session and not self._session_cache:
            raise BadValueError("needs a session: pass session to the call, or to a client with this app key")
        names = profile.params
        params = (
            (names.app_key, app_key),
            (names.method, name),
            (names.version, version),
            (names.format, "stream" if method.download else str.__str__(settings.format)),
            (names.locale, _text("locale", options.get("locale") or settings.locale)),
            (names.session, session),
            (names.sign_method, profile.sign_method),
        )
        return {name: text for name, text in params if name and text} | {**profile.constants}

    def _prepare(self, arguments: Sequence[object], options: CallOptions, resources: ExitStack) -> None:
        settings, profile, names = self.settings, self.settings.profile, self.settings.profile.params
        checker = Checker(profile, self.secrets, limits=settings.checks)
        form = Form(profile, settings.format, resources)
        for param, argument in zip(self.method.params, arguments, strict=True):
            try:
                value = from_argument(argument, param.type)
            except BadValueError as fault:
                fault.in_field(param.name)
                raise
            checker.check_field(value, param)
            if value is not None:
                form.add(param, value)
                if profile.omit_blank and param.required and settings.checks and not form.has(param.name):
                    raise BadValueError("is required, and a blank value is not sent", param.name)
        for name, text in settings.url_params:
            form.add_text(name, text)
        for name, text in (options.get("extra_params") or {}).items():
            form.add(Field(_text("the name of an extra parameter", name), STRING), _text(name, text))
        if profile.request.pack:
            form.pack()
        for name in (*self._system, names.sign, names.nonce, profile.timestamp and names.timestamp):
            if name and (name in form.texts or name in form.files):
                raise BadValueError("is a system parameter, which the client sends", name)
        self.secrets.append(form.texts.get(names.session, ""))
        if profile.request.body != "form":
            self._system |= {name: form.texts.pop(name) for name, _ in settings.url_params if name in form.texts}
        self._texts, self._json = form.texts, form.json
        # A pack is signed whole, and a name in it may be that of a system parameter.
        self._unsigned = {*profile.signature.unsigned, *(() if profile.request.pack else self.method.unsigned)}
        if profile.omit_blank:
            self._system = {name: text for name, text in self._system.items() if not is_blank(text)}
        if form.files and self.method.verb == "GET":
            raise BadValueError("is a GET, which can't carry a file")
        self._files = FileParts(form.files, multipart=profile.multipart_files) if form.files else None

    def _add_path(self, url: PrivateURL) -> PrivateURL:
        template = self.settings.profile.request.path
        if not template:
            return url
        return _changed(url, raw_path=url.raw_path.rstrip(b"/") + self._signer.path(template).encode("ascii"))

    def start_attempt(self) -> Request:
        """Returns a request that is signed afresh."""
        self._attempts += 1
        self._started = time.monotonic()
        self.status = None
        profile = self.settings.profile
        system = self._system.copy()
        if profile.timestamp and profile.params.timestamp:
            system[profile.params.timestamp] = time_text(datetime.now(timezone.utc), profile.timestamp, profile)
            if profile.timestamp in COUNTS:
                self._json[profile.params.timestamp] = system[profile.params.timestamp]
        if profile.params.nonce:
            system[profile.params.nonce] = os.urandom(16).hex()
        try:
            if self.method.signed and profile.params.sign:
                system[profile.params.sign] = self._signer.sign(system | self._texts, self._unsigned)
            if self.method.verb == "GET":
                return Request(self._url(system | self._texts), {}, None)
            if profile.system_in_query:
                return self._post(self._url(system), self._texts)
            return self._post(self._endpoint, system | self._texts)
        except BadValueError as fault:
            raise self._refused(fault) from None

    def _url(self, params: dict[str, str]) -> PrivateURL:
        return _changed(self._endpoint, query=url_encode(params).encode("ascii"))

    def _post(self, url: PrivateURL, texts: dict[str, str]) -> Request:
        rules = self.settings.profile.request
        if rules.body == "pack":
            return Request(url, {"content-type": JSON_TYPE}, texts[rules.pack].encode())
        if rules.body == "json":
            members = {name: self._json.get(name) or quote(text) for name, text in texts.items()}
            return Request(url, {"content-type": JSON_TYPE}, json_object(members).encode())
        if self._files is None:
            return Request(url, {"content-type": FORM_TYPE}, url_encode(texts).encode("ascii"))
        lead = self._files.lead(texts)
        headers = {"content-type": self._files.content_type, "content-length": str(len(lead) + self._files.length)}
        return Request(url, headers, self._files.stream(lead))

    def show_reply(self, reply: Reply) -> None:
        if self._on_reply is not None:
            self._on_reply(reply)

    def choose_session(self) -> SessionWaiter | None:
        """Takes the provider's current session for the next attempt, or returns the wait for a new one."""
        if self._session_cache is None:
            return None
        if logon := self._session_cache.current(self.settings.app_key):
            self.use_logon(logon)
        elif self.method.needs_session or self._logon:
            # Other methods never wait, so the provider can log on through the same client.
            return SessionWaiter(
                self._session_cache, self.settings.app_key, self.method.name, self.timeout, self.secrets
            )
        return None

    def use_logon(self, logon: Logon) -> None:
        name = self.settings.profile.params.session
        if not name:
            raise self._refused(BadValueError("has a session, but the gateway takes none"))
        if name in self._texts:
            raise self._refused(BadValueError("is a system parameter, which the client sends", name))
        self._logon = logon
        self._system[name] = logon.session
        self.secrets.append(logon.session)

    def end_attempt(self, error: BaseException | None) -> float | None:
        """Tells the log and the observers, and returns the seconds to wait if there is to be another attempt."""
        if self._logon and self._retry.renews_session(error):
            self._logon.is_expired = True
            delay: float | None = 0.0
        else:
            delay = self._retry.delay_before_retry(error)
        method, duration = self.method, time.monotonic() - self._started
        attempt = Attempt(method.name, method.version, self._attempts, duration, self.status, error, delay)
        _log_attempt(attempt)
        for observer in self.settings.observers:
            observer(attempt)
        return delay


def _changed(url: PrivateURL, **parts: bytes) -> PrivateURL:
    try:
        return PrivateURL(url, **parts)
    except httpx.InvalidURL:
        raise BadValueError("is too long for a URL") from None


def _log_attempt(attempt: Attempt) -> None:
    # Never a warning, which Python would print unasked: the caller gets the error.
    level = logging.DEBUG if attempt.error is None else logging.INFO
    if _log.isEnabledFor(level):
        outcome = f"HTTP {attempt.status}"
        if attempt.error is not None:
            # Only this package's errors are known to hold no secret.
            outcome = repr(attempt.error) if isinstance(attempt.error, RopError) else type(attempt.error).__name__
        if attempt.retry_in is not None:
            outcome += f"; retrying in {attempt.retry_in:.1f} s"
        _log.log(level, "%s %s, attempt %d, %.3f s: %s", *attempt[:4], outcome)


def _text(name: str, value: object) -> str:
    if type(value) is str and value.isascii():
        return value
    try:
        return check_text(value)
    except BadValueError as fault:
        fault.in_field(name)
        raise
