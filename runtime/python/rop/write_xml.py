"""XML as a request carries it, the same to the byte in every language."""

import re
from collections.abc import Mapping
from typing import Any

from .errors import BadValueError
from .profile import Profile
from .scalars import WHITE_SPACE, scalar_text, scalar_type_of
from .schema import Field, Type
from .signing import sorted_names
from .times import own_time_format, xs_date_time

_NAME_START = (
    ":A-Z_a-z\xc0-\xd6\xd8-\xf6\xf8-\u02ff\u0370-\u037d\u037f-\u1fff\u200c\u200d\u2070-\u218f"
    "\u2c00-\u2fef\u3001-\ud7ff\uf900-\ufdcf\ufdf0-\ufffd\U00010000-\U000effff"
)
_NAME = f"[{_NAME_START}][-.0-9\xb7\u0300-\u036f\u203f\u2040{_NAME_START}]*"
_FORBIDDEN = "[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]"
_TEXT_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"})
_ATTRIBUTE_ESCAPES = _TEXT_ESCAPES | str.maketrans({'"': "&quot;", "\t": "&#9;", "\n": "&#10;"})


def write_xml(name: str, value: Any, of: Type, profile: Profile) -> str:
    """Returns the element for a value, or nothing for None."""
    if value is None:
        return ""
    if of.kind == "any":
        of = scalar_type_of(value) or of
    if of.is_scalar:
        return _element(name, _escape(_text(value, of, profile), _TEXT_ESCAPES))
    if of.kind == "object":
        return _object(name, value, of, profile)
    if not isinstance(value, Mapping):
        return _element(name, _items("item", value, of.item, profile))
    write = _entry if of.kind == "map" else _member
    keys = [key for key in sorted_names(value) if value[key] is not None]
    return _element(name, "".join([write(key, value[key], of.item, profile) for key in keys]))


def _member(name: str, value: Any, of: Type, profile: Profile) -> str:
    """Returns a field or a key of a free-form object. A free-form list repeats the element for each item."""
    if of.kind == "any" and not isinstance(value, Mapping) and not scalar_type_of(value):
        return _items(name, value, of, profile)
    return write_xml(name, value, of, profile)


def _items(name: str, items: Any, of: Type, profile: Profile) -> str:
    return "".join([write_xml(name, item, of, profile) for item in items])


def _entry(key: str, value: object, of: Type, profile: Profile) -> str:
    return _element("entry", _element("key", _escape(key, _TEXT_ESCAPES)) + write_xml("value", value, of, profile))


def _object(name: str, value: object, of: Type, profile: Profile) -> str:
    attributes = content = ""
    for attribute, field in of.layout.fields:
        member = getattr(value, attribute)
        if member is None:
            continue
        try:
            if field.attribute:
                text = _escape(_attribute_text(member, field, profile), _ATTRIBUTE_ESCAPES)
                attributes += f' {_checked_name(field.xml_name)}="{text}"'
            elif field.type.kind == "list":
                items = _items(field.xml_item, member, field.type.item, profile)
                content += _element(field.xml_name, items) if field.wrapped else items
            else:
                content += _member(field.xml_name, member, field.type, profile)
        except BadValueError as fault:
            fault.in_field(field.name)
            raise
    return _element(name, content, attributes)


def _attribute_text(value: Any, field: Field, profile: Profile) -> str:
    if field.type.kind != "list":
        return _text(value, field.type, profile)
    texts = [_text(item, field.type.item, profile) for item in value]
    if any(not text or not set(text).isdisjoint(WHITE_SPACE) for text in texts):
        raise BadValueError("is a space-separated attribute, so no item may be empty or hold white space")
    return " ".join(texts)


def _text(value: Any, of: Type, profile: Profile) -> str:
    scalar = of if of.is_scalar else scalar_type_of(value)
    if scalar is None:
        raise BadValueError("is an XML attribute, which can't hold an object")
    if scalar.kind == "datetime" and not own_time_format(scalar.date_format, profile):
        return xs_date_time(value, profile)
    return scalar_text(value, scalar, profile)


def _element(name: str, content: str, attributes: str = "") -> str:
    name = _checked_name(name)
    return f"<{name}{attributes}>{content}</{name}>" if content else f"<{name}{attributes}/>"


def _checked_name(name: str) -> str:
    if not (name.isascii() and name.isidentifier()) and not re.fullmatch(_NAME, name):
        raise BadValueError(f"needs the name {name!r}, which XML forbids")
    return str.__str__(name)


def _escape(text: str, escapes: Mapping[int, str]) -> str:
    if re.search(_FORBIDDEN, text):
        raise BadValueError("holds a character that XML forbids")
    return text.translate(escapes)
