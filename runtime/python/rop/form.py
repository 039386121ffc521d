"""Turns checked arguments into the flat parameters of a request."""

from collections.abc import Mapping
from contextlib import ExitStack
from typing import Any

from .body import FORM_TYPE, Body, FileEncoder, url_encode
from .errors import BadValueError
from .profile import Format, Profile
from .scalars import is_blank, scalar_text, scalar_type_of
from .schema import Field, Type
from .signing import sorted_names
from .upload import OpenFile
from .write_json import write_json
from .write_xml import write_xml

MAX_INDEXED_ITEMS = 256

_OPEN_BRACKET = "has [ in a key, after which the gateway would misread a dot"


class Form:
    """The business parameters of one call, each under a name of its own."""

    def __init__(self, profile: Profile, object_format: Format, resources: ExitStack) -> None:
        self.texts: dict[str, str] = {}
        self.files: dict[str, OpenFile] = {}
        self.sent_with_system: list[str] = []
        """The names of the texts that go wherever the system parameters go."""
        self._profile = profile
        self._object_format = object_format
        self._resources = resources
        self._file_encoder: FileEncoder | None = None

    def is_parameter(self, name: str) -> bool:
        """Whether a business parameter is sent under its own name, where it can be left unsigned."""
        return True

    def has(self, name: str) -> bool:
        return name in self.texts or name in self.files or any(other.startswith(f"{name}[") for other in self.texts)

    def add_text(self, name: str, text: str) -> None:
        if not (self._profile.omit_blank and is_blank(text)):
            self._check_unused(name)
            self.texts[name] = text

    def add_url_param(self, name: str, text: str) -> None:
        self.add_text(name, text)

    def add(self, field: Field, value: Any) -> None:
        of = field.type
        if value is None:
            return
        if of.kind not in ("object", "file"):
            self._flatten(field.name, value, of)
            return
        self._check_unused(field.name)
        try:
            if of.kind == "file":
                self.files[field.name] = OpenFile(value, self._resources)
            elif self._object_format == "xml" and not self._profile.nested_as_json:
                self.texts[field.name] = write_xml(field.xml_name, value, of, self._profile)
            else:
                self.texts[field.name] = write_json(value, of, self._profile)
        except BadValueError as fault:
            fault.in_field(field.name)
            raise

    def finish(self) -> None:
        if self.files:
            self._file_encoder = (self._profile.file_encoder or FileEncoder)(self.files)

    def body(self, texts: Mapping[str, str]) -> Body:
        if self._file_encoder:
            return self._file_encoder.body(texts)
        return Body({"content-type": FORM_TYPE}, url_encode(texts).encode("ascii"))

    def _check_unused(self, name: str) -> None:
        if name in self.texts or name in self.files:
            raise BadValueError("would be sent twice", name)

    def _flatten(self, name: str, value: Any, of: Type) -> None:
        """Adds a value as one parameter if the gateway can read it so, and otherwise under indexed names."""
        if value is None:
            raise BadValueError("is None", name)
        if of.kind == "any":
            of = scalar_type_of(value) or of
        if of.is_scalar:
            self.add_text(name, scalar_text(value, of, self._profile))
        elif of.kind == "list" and of.item.is_scalar and self._profile.lists_as_json:
            self.add_text(name, write_json(value, of, self._profile))
        elif of.kind == "list" and of.item.is_scalar and (joined := self._join_items(name, value, of.item)) is not None:
            self.add_text(name, joined)
        elif of.kind == "any" or self._profile.nested_as_json:
            self.add_text(name, write_json(value, of, self._profile))
        elif of.kind == "object":
            if _is_inside_key(name):
                raise BadValueError(_OPEN_BRACKET, name)
            for attribute, field in of.layout.fields:
                if (member := getattr(value, attribute)) is not None:
                    self._flatten(f"{name}.{field.name}", member, field.type)
        elif isinstance(value, Mapping):
            for key in sorted_names(value):
                if "]" in key:
                    raise BadValueError("has a key with ], at which the gateway would cut it", name)
                if key.startswith(("'", '"')) and key[0] == key[-1]:
                    raise BadValueError("has a key in quotes, which the gateway would strip", name)
                entry = f"{name}[{str.__str__(key)}]"
                if any(mark == "." and not _is_inside_key(f"{name}[{key[:at]}") for at, mark in enumerate(key)):
                    raise BadValueError(_OPEN_BRACKET, entry)
                self._flatten_item(entry, value[key], of.item, may_be_empty=False)
        elif len(value) > MAX_INDEXED_ITEMS:
            raise BadValueError(f"has more than {MAX_INDEXED_ITEMS} items, the most that the gateway can index", name)
        else:
            for index, item in enumerate(value):
                # Rop fills a gap before a later item with an empty one.
                self._flatten_item(f"{name}[{index}]", item, of.item, may_be_empty=index < len(value) - 1)

    def _flatten_item(self, name: str, value: Any, of: Type, *, may_be_empty: bool) -> None:
        before = len(self.texts)
        self._flatten(name, value, of)
        if len(self.texts) == before and not may_be_empty:
            raise BadValueError("is empty, so the gateway would not see it", name)

    def _join_items(self, name: str, items: Any, of: Type) -> str | None:
        """Returns the items joined by commas, or None if the gateway would split that into other items."""
        texts = [scalar_text(item, of, self._profile) for item in items]
        if self._profile.nested_as_json:
            if any("," in text for text in texts):
                raise BadValueError("has an item with a comma, at which the gateway would split it", name)
        elif any(not text or "," in text or text[0] <= " " or text[-1] <= " " for text in texts):
            return None
        return ",".join(texts)


def _is_inside_key(name: str) -> bool:
    """Whether Rop would take a dot after a name for part of a key. It only counts brackets."""
    return (name.count("[") + name.count("]")) % 2 == 1
