"""Requests whose business parameters are JSON. Only an SDK whose gateway takes those has this module.

They are the members of a JSON body, or of a pack: one parameter that holds them all as a JSON object.
"""

import json
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from typing import Any, Literal, NamedTuple
from urllib.parse import quote_plus

from .body import Body
from .errors import BadValueError
from .form import Form
from .profile import Format, Profile
from .schema import Field
from .times import UNIX_FORMATS
from .write_json import json_object, quote, write_json

_JSON_TYPE = "application/json;charset=UTF-8"


class JsonRules(NamedTuple):
    body: Literal["form", "json", "pack"] = "form"
    pack: str = ""
    """The parameter that holds all business parameters but uploads, as one JSON object."""
    pack_encoded: bool = False
    unpacked: Sequence[str] = ()
    """The parameters that go beside the pack, with the system parameters."""


class JsonForm(Form):
    def __init__(self, profile: Profile, object_format: Format, resources: ExitStack, rules: JsonRules) -> None:
        super().__init__(profile, object_format, resources)
        self._rules = rules
        self._packed: dict[str, str] = {}
        self._unquoted: set[str] = {profile.params.timestamp} if profile.timestamp in UNIX_FORMATS else set()
        """The parameters whose text is JSON already, and so is no string in a JSON body."""
        if self._rules.pack:
            self.sent_with_system += self._rules.unpacked

    def is_parameter(self, name: str) -> bool:
        return not self._rules.pack or name in self._rules.unpacked

    def has(self, name: str) -> bool:
        return name in self._packed or super().has(name)

    def add(self, field: Field, value: Any) -> None:
        name = field.name
        if value is None and (self.is_parameter(name) or not field.nullable or field.type.kind == "file"):
            return
        if name in self._packed or name in self.files:
            raise BadValueError("would be sent twice", name)
        if field.type.kind == "file":
            if self._rules.body != "form":
                raise BadValueError("is a file, which a JSON body can't carry", name)
            super().add(field, value)
            return
        text = write_json(value, field.type, self._profile)
        if not self.is_parameter(name):
            self._packed[name] = text
        elif text.startswith('"'):
            self.add_text(name, json.loads(text))  # A string is signed as the text that a form would have.
        else:
            self.add_text(name, text)
            self._unquoted.add(name)

    def add_url_param(self, name: str, text: str) -> None:
        super().add_url_param(name, text)
        if self._rules.body != "form":
            self.sent_with_system.append(name)

    def finish(self) -> None:
        if self._rules.pack:
            text = json_object(self._packed)
            self.add_text(self._rules.pack, quote_plus(text) if self._rules.pack_encoded else text)
        super().finish()

    def body(self, texts: Mapping[str, str]) -> Body:
        if self._rules.body == "form":
            return super().body(texts)
        if self._rules.body == "pack":
            return Body({"content-type": _JSON_TYPE}, texts[self._rules.pack].encode())
        members = {name: text if name in self._unquoted else quote(text) for name, text in texts.items()}
        return Body({"content-type": _JSON_TYPE}, json_object(members).encode())
