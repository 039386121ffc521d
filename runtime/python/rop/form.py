"""Turns checked arguments into the flat parameters of a request."""

import json
from collections.abc import Mapping
from contextlib import ExitStack
from typing import Any
from urllib.parse import quote_plus

from .errors import BadValueError
from .profile import Format, Profile
from .scalars import is_blank, scalar_text, scalar_type_of
from .schema import Field, Type
from .signing import sorted_names
from .upload import OpenFile
from .write_json import json_object, write_json
from .write_xml import write_xml

MAX_INDEXED_ITEMS = 256

_OPEN_BRACKET = "has [ in a key, after which the gateway would misread a dot"


class Form:
    """The business parameters of one call, each under a name of its own."""

    def __init__(self, profile: Profile, object_format: Format, resources: ExitStack) -> None:
        self.texts: dict[str, str] = {}
        self.files: dict[str, OpenFile] = {}
        self.json: dict[str, str] = {}
        """The JSON of each member of a pack, or of each in a JSON body that is no string."""
        self._profile = profile
        self._is_all_json = profile.request.is_all_json
        self._object_format = object_format
        self._resources = resources

    def add_text(self, name: str, text: str) -> None:
        if not (self._profile.omit_blank and is_blank(text)):
            self._claim(name, self.texts)
            self.texts[name] = text

    def has(self, name: str) -> bool:
        names = self.json if self._profile.request.pack else self.texts
        return name in names or name in self.files or any(other.startswith(f"{name}[") for other in names)

    def add(self, field: Field, value: Any) -> None:
        of = field.type
        if self._is_all_json and of.kind != "file":
            self._add_json(field.name, value, of)
            return
        if of.kind not in ("object", "file"):
            self._spread(field.name, value, of)
            return
        self._claim(field.name, self.json if self._profile.request.pack else self.texts)
        try:
            if of.kind == "file":
                self.files[field.name] = self._open(value)
            elif self._object_format == "xml" and not self._profile.nested_as_json:
                self.texts[field.name] = write_xml(field.xml_name, value, of, self._profile)
            else:
                self.texts[field.name] = write_json(value, of, self._profile)
        except BadValueError as fault:
            fault.in_field(field.name)
            raise

    def pack(self) -> None:
        """Puts all that was added as JSON into the one parameter that holds it."""
        rules, text = self._profile.request, json_object(self.json)
        self.json = {}
        self.add_text(rules.pack, quote_plus(text) if rules.pack_encoded else text)

    def _add_json(self, name: str, value: Any, of: Type) -> None:
        text = write_json(value, of, self._profile)
        if self._profile.request.pack:
            self._claim(name, self.json)
        elif text.startswith('"'):
            self.add_text(name, json.loads(text))  # What is signed is the text that a form would have.
            return
        else:
            self.add_text(name, text)
        self.json[name] = text

    def _claim(self, name: str, among: Mapping[str, str]) -> None:
        if name in among or name in self.files:
            raise BadValueError("would be sent twice", name)

    def _open(self, value: Any) -> OpenFile:
        if self._profile.request.body != "form":
            raise BadValueError("is a file, which a JSON body can't carry")
        file = OpenFile(value, self._resources)
        if not self._profile.multipart_files and (not file.type or "@" in file.type):
            raise BadValueError('needs a file type with no @ in it: pass Upload(content, type="png")')
        return file

    def _spread(self, name: str, value: Any, of: Type) -> None:
        if value is None:
            raise BadValueError("is None", name)
        if of.kind == "any":
            of = scalar_type_of(value) or of
        if of.is_scalar:
            self.add_text(name, scalar_text(value, of, self._profile))
        elif of.kind == "list" and of.item.is_scalar and self._profile.request.lists_as_json:
            self.add_text(name, write_json(value, of, self._profile))
        elif of.kind == "list" and of.item.is_scalar and (joined := self._joined(name, value, of.item)) is not None:
            self.add_text(name, joined)
        elif of.kind == "any" or self._profile.nested_as_json:
            self.add_text(name, write_json(value, of, self._profile))
        elif of.kind == "object":
            if _ends_in_key(name):
                raise BadValueError(_OPEN_BRACKET, name)
            for attribute, field in of.layout.fields:
                if (member := getattr(value, attribute)) is not None:
                    self._spread(f"{name}.{field.name}", member, field.type)
        elif isinstance(value, Mapping):
            for key in sorted_names(value):
                if "]" in key:
                    raise BadValueError("has a key with ], at which the gateway would cut it", name)
                if key.startswith(("'", '"')) and key[0] == key[-1]:
                    raise BadValueError("has a key in quotes, which the gateway would strip", name)
                entry = f"{name}[{str.__str__(key)}]"
                if any(mark == "." and not _ends_in_key(f"{name}[{key[:at]}") for at, mark in enumerate(key)):
                    raise BadValueError(_OPEN_BRACKET, entry)
                self._spread_item(entry, value[key], of.item, may_be_empty=False)
        elif len(value) > MAX_INDEXED_ITEMS:
            raise BadValueError(f"has more than {MAX_INDEXED_ITEMS} items, the most that the gateway can index", name)
        else:
            for index, item in enumerate(value):
                # Rop fills a gap before a later item with an empty one.
                self._spread_item(f"{name}[{index}]", item, of.item, may_be_empty=index < len(value) - 1)

    def _spread_item(self, name: str, value: Any, of: Type, *, may_be_empty: bool) -> None:
        before = len(self.texts)
        self._spread(name, value, of)
        if len(self.texts) == before and not may_be_empty:
            raise BadValueError("is empty, so the gateway would not see it", name)

    def _joined(self, name: str, items: Any, of: Type) -> str | None:
        """Returns the items joined by commas, or None if the gateway would split that into other items."""
        texts = [scalar_text(item, of, self._profile) for item in items]
        if self._profile.nested_as_json:
            if any("," in text for text in texts):
                raise BadValueError("has an item with a comma, at which the gateway would split it", name)
        elif any(not text or "," in text or text[0] <= " " or text[-1] <= " " for text in texts):
            return None
        return ",".join(texts)


def _ends_in_key(name: str) -> bool:
    """Whether Rop would take a dot after a name for part of a key. It only counts brackets."""
    return (name.count("[") + name.count("]")) % 2 == 1
