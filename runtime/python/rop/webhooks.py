"""Turns a platform's notifications into events. Only an SDK whose spec has webhooks has this module."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timezone
from typing import Any, ClassVar, Generic, NamedTuple, TypeVar, cast

from .errors import BadValueError, RefusedError
from .options import credentials
from .profile import Profile
from .read import read
from .read_scalars import read_scalar
from .scalars import WHITE_SPACE
from .schema import ANY, Type
from .webhook_message import Headers, Message, WebhookError, unwrap_json
from .webhook_signature import SignatureRules, Verifier


class Ack(NamedTuple):
    """The answer that tells a sender that its notification arrived. Its status is 200, and both parts may be empty."""

    content_type: str = ""
    body: str = ""


@dataclass(frozen=True, kw_only=True)
class Event:
    """Something that happened on the platform. A sender may deliver the same event more than once."""

    type: str
    id: str | None = None
    """None unless the sender gives one."""
    time: datetime | None = None
    """None unless the sender gives one."""
    data: Any


@dataclass(frozen=True, kw_only=True)
class UnknownEvent(Event):
    """A rightly signed event of a type that this SDK lacks. Its data is dicts, lists and scalars."""


class EventKind(NamedTuple):
    """One of the spec's events. An `ack` of its own takes the place of the sender's."""

    cls: type[Event] = UnknownEvent
    data: Type = ANY
    ack: Ack | None = None


class Places(NamedTuple):
    """Where a notification has the parts of an event, as `Message.find` takes them. Any may be empty."""

    type: str = ""
    id: str = ""
    time: str = ""
    app_key: str = ""
    data: str = ""
    """With no place for it, an event's data is its part of the body, or else the pairs."""


class Sender(NamedTuple):
    """A platform's notifications, with the kinds of event by type."""

    profile: Profile
    signature: SignatureRules
    places: Places
    kinds: Mapping[str, EventKind]
    default_type: str = ""
    """The type of an event that names none."""
    ack: Ack = Ack()


_Event = TypeVar("_Event", bound=Event)


class Receiver(Generic[_Event]):
    """The base of an SDK's Webhooks."""

    _sender: ClassVar[Sender]

    def __init__(
        self,
        *,
        app_key: str | None = None,
        secret: str | None = None,
        public_key: str | None = None,
        max_age: float | None = None,
        max_body_bytes: int = 1024 * 1024,
    ) -> None:
        """Makes a receiver, or raises RefusedError.

        Args:
            app_key: Defaults to ROP_APP_KEY.
            secret: Defaults to ROP_APP_SECRET, unless ROP_APP_KEY is another app's.
            public_key: The platform's key, in place of the secret, if it signs with RSA. Defaults to ROP_PLATFORM_KEY.
            max_age: The seconds after which an event is refused. A sender's retries keep their time, and may go on
                for a day.
            max_body_bytes: The most that a notification's body may hold.
        """
        signature, places = self._sender.signature, self._sender.places
        needs_app_key = places.app_key or "{appKey}" in signature.templates.text
        if needs_app_key or secret is None:
            app_key, secret = credentials(app_key, secret)
        if not isinstance(app_key or "", str) or not isinstance(secret, str):
            raise RefusedError("app_key and secret must each be a str")
        if needs_app_key and not app_key:
            raise RefusedError("notifications need the app key: pass app_key, or set ROP_APP_KEY")
        if max_age is not None and not (isinstance(max_age, (int, float)) and max_age > 0):
            raise RefusedError("max_age must be a positive number of seconds")
        if max_age and not places.time:
            raise RefusedError("max_age can't be checked, since this platform's notifications have no time")
        if max_body_bytes <= 0:
            raise RefusedError("max_body_bytes must be positive")
        self._verifier = Verifier(signature, app_key or "", secret, public_key)
        self._app_key = app_key
        self._max_age = max_age
        self._max_body_bytes = max_body_bytes

    def parse(self, *, url: str, headers: Headers, body: bytes | str) -> list[_Event]:
        """Verifies a notification and returns its events, or raises WebhookError.

        It needs the URL with its query, and the body, exactly as they came.
        """
        if not isinstance(body, (bytes, bytearray, str)):
            raise WebhookError(f"the body is a {type(body).__name__}: keep the raw body, and pass its bytes")
        try:
            content = body.encode() if isinstance(body, str) else body
            if len(content) > self._max_body_bytes:
                raise WebhookError(f"the notification's body is over the limit of {self._max_body_bytes} bytes")
            message = Message(str(url), headers)
            self._verifier.verify(message, content, self._sender.places.type)
            return [self._read_event(message, item) for item in message.items()]
        except UnicodeError:
            reason = "the notification is not correctly encoded UTF-8"
        except BadValueError as fault:
            reason = f"the notification's {fault.describe('body')}"
        except RecursionError:
            reason = "the notification's data is nested too deeply"
        raise WebhookError(reason)  # Raised inside a handler, its context could hold the signed text, with the secret.

    def ack(self, events: Sequence[_Event]) -> Ack:
        """Returns the answer to a notification with these events. Send it only once they are stored or handled."""
        kind = self._sender.kinds.get(events[0].type) if events else None
        return kind.ack if kind and kind.ack else self._sender.ack

    def _read_event(self, message: Message, item: object) -> _Event:
        sender, places = self._sender, self._sender.places
        if places.app_key and message.text(places.app_key, item) != self._app_key:
            raise WebhookError(f"the notification is for another app: its {places.app_key} is not this app's key")
        time = self._read_time(message.text(places.time, item).strip(WHITE_SPACE))
        if self._max_age and (time is None or (datetime.now(timezone.utc) - time).total_seconds() > self._max_age):
            raise WebhookError(f"the event's time is missing, or older than max_age, {self._max_age:g} s")
        event_type = message.text(places.type, item) or sender.default_type
        kind = sender.kinds.get(event_type, EventKind())
        data = self._read_data(message.find(places.data, item) if places.data else item, kind.data)
        return cast("_Event", kind.cls(type=event_type, id=message.text(places.id, item) or None, time=time, data=data))

    def _read_time(self, text: str) -> datetime | None:
        """Takes up to 11 digits for Unix seconds, since one sender may use both seconds and milliseconds."""
        profile = self._sender.profile
        form = "unix" if len(text) <= 11 and re.fullmatch("[+-]?[0-9]+", text) else profile.timestamp
        try:
            return cast("datetime | None", read_scalar(text, Type("datetime", date_format=form), profile))
        except BadValueError as fault:
            fault.in_field(self._sender.places.time)
            raise

    def _read_data(self, node: object, of: Type) -> object:
        try:
            data = read(unwrap_json(node), of, self._sender.profile)
            if data is None and of.kind != "any":
                raise BadValueError("is missing")
        except BadValueError as fault:
            fault.in_field("data")
            raise
        return data
