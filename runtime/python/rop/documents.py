"""Parses a reply's body as JSON or XML, with no digit lost."""

from __future__ import annotations

import json
import re
from decimal import Decimal
from functools import partial
from typing import Any, NoReturn
from xml.parsers import expat

from .errors import BadValueError
from .scalars import is_blank
from .schema import MAX_DEPTH

_TOO_DEEP = f"is nested more than {MAX_DEPTH} levels deep"
_SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
_REFERENCES = r"(?s)<!\[CDATA\[.*?(?:]]>|\Z)|(?:&#(?:0*5[567][0-9]{3}|x0*[dD][89a-fA-F][0-9a-fA-F]{2});)+"
_SURROGATE_ESCAPES = r"(\\\\|\\u(?i:d[89ab][0-9a-f]{2})\\u(?i:d[c-f][0-9a-f]{2}))|\\u(?i:d[89a-f][0-9a-f]{2})"
_CHARSET = r"""(?ai)(?:charset|encoding)\s*=\s*["']?([\w.-]{1,40})"""

EMPTY = object()
"""The document of a body that holds only white space."""


class Number(str):
    """A JSON number as it was written."""

    __slots__ = ()


class EmbeddedObject(dict[str, Any]):
    """A JSON object that came inside a field's text. Text in it is not parsed again, which bounds the depth."""


class Element:
    """An XML element, with local names."""

    __slots__ = ("attributes", "children", "is_nil", "name", "text")

    def __init__(self, name: str) -> None:
        self.name = name
        self.attributes: dict[str, str] = {}
        self.children: list[Element] = []
        self.text = ""
        self.is_nil = False

    def named(self, name: str, *, prefer_attribute: bool = False) -> list[Any]:
        """Returns the attribute or the children of a name, whichever is there."""
        name = local_name(name)
        attributes = [self.attributes[name]] if name in self.attributes else []
        children = [child for child in self.children if child.name == name]
        return (attributes or children) if prefer_attribute else (children or attributes)


def members_of(node: object) -> list[tuple[str, object]]:
    """Returns an object's members, or an element's attributes and children."""
    if isinstance(node, Element) and not node.is_nil:
        return [*node.attributes.items(), *((child.name, child) for child in node.children)]
    return list(node.items()) if isinstance(node, dict) else []


def local_name(name: str) -> str:
    return name.rpartition(":")[2]


def parse(body: bytes, content_type: str) -> object:
    """Returns EMPTY, an Element, or JSON whose numbers are each a Number."""
    text = _decode(body.removeprefix(b"\xef\xbb\xbf").lstrip(b" \t\r\n"), content_type)
    if not text:
        return EMPTY
    return _XmlParser().parse(text) if text[0] == "<" else parse_json(text, _JSON)


def parse_embedded(text: str) -> object:
    """Parses JSON that is text already, such as the content of a field."""
    return parse_json(text, _EMBEDDED_JSON)


def _decode(body: bytes, content_type: str) -> str:
    try:
        text = body.decode()
    except UnicodeDecodeError:
        text = None
    # GBK that happens to be valid UTF-8 reads as Latin, Greek or Cyrillic, and never as Chinese.
    if text is None or not (text.isascii() or re.search("[^\0-\u07ff]", text)):
        declaration = body[: body.find(b"?>") + 1].decode("latin-1") if body.startswith(b"<?xml") else ""
        for name in re.findall(_CHARSET, f"{content_type} {declaration}"):
            if name.upper().startswith("GB") or (text is None and name.upper() != "UTF-8"):
                raise BadValueError(f"is declared as {name}, and only UTF-8 is read")
    if text is None:
        raise BadValueError("is not UTF-8")
    return text


def generic(node: Any) -> Any:
    """Returns a node as a free-form value: dicts, lists and scalars, with each number an int or a Decimal."""
    if isinstance(node, Number):
        return _generic_number(node)
    if isinstance(node, list):
        return [generic(item) for item in node]
    if isinstance(node, dict):
        return {name: generic(member) for name, member in node.items()}
    if not isinstance(node, Element):
        return node
    if node.is_nil:
        return None
    if not node.attributes and not node.children:
        return node.text
    found: dict[str, list[Any]] = {name: [text] for name, text in node.attributes.items()}
    for child in node.children:
        found.setdefault(child.name, []).append(generic(child))
    if not is_blank(node.text):
        found["#text"] = [node.text]
    return {name: values if len(values) > 1 else values[0] for name, values in found.items()}


def _generic_number(text: str) -> int | Decimal:
    # Python refuses to make an int of a very long text, and an int has no negative zero.
    if text.lstrip("-").isdigit() and text != "-0" and len(text) < 640:
        return int(text)
    try:
        return Decimal(text)
    except ArithmeticError:
        raise BadValueError("holds a number that is out of range") from None


def _refuse_constant(name: str) -> NoReturn:
    raise BadValueError(f"is not valid JSON: it holds {name}")


json_decoder = partial(
    json.JSONDecoder, parse_int=Number, parse_float=Number, parse_constant=_refuse_constant, strict=False
)
_JSON, _EMBEDDED_JSON = json_decoder(), json_decoder(object_hook=EmbeddedObject)


def parse_json(text: str, decoder: json.JSONDecoder) -> object:
    if "\\" in text and ("\\ud" in text or "\\uD" in text):
        # Half a surrogate pair would make a str that can't be printed or sent.
        text = re.sub(_SURROGATE_ESCAPES, lambda match: match[1] or "\ufffd", text)
    try:
        document = decoder.decode(text)
    except json.JSONDecodeError as error:
        raise BadValueError(f"is not valid JSON at character {error.pos}") from None
    except RecursionError:
        raise BadValueError(_TOO_DEEP) from None
    if text.count("{") + text.count("[") > MAX_DEPTH:
        _check_depth(document)
    return document


def _check_depth(document: object) -> None:
    level = [document] if isinstance(document, (dict, list)) else []
    for _ in range(MAX_DEPTH):
        level = [
            child
            for parent in level
            for child in (parent.values() if isinstance(parent, dict) else parent)
            if isinstance(child, (dict, list))
        ]
    if level:
        raise BadValueError(_TOO_DEEP)


class _XmlParser:
    def __init__(self) -> None:
        self._open = [Element("")]
        self._texts: list[list[str]] = [[]]
        self._instance_prefixes = {"xsi"}

    def parse(self, text: str) -> Element:
        if "&#" in text:
            text = re.sub(_REFERENCES, _join_surrogates, text)
        # The body is known to be UTF-8, whatever it declares.
        parser = expat.ParserCreate("utf-8")
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = self._refuse_dtd
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = lambda data: self._texts[-1].append(data)
        try:
            parser.Parse(text.encode(), True)
        except expat.ExpatError as error:
            raise BadValueError(f"is not valid XML: {error}") from None
        return self._open[0].children[0]

    def _refuse_dtd(self, *_: object) -> NoReturn:
        raise BadValueError("has a DTD")

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        if len(self._open) > MAX_DEPTH:
            raise BadValueError(_TOO_DEEP)
        element = Element(local_name(name))
        for qualified, text in attributes.items():
            if text == _SCHEMA_INSTANCE and qualified.startswith("xmlns:"):
                self._instance_prefixes.add(local_name(qualified))
        for qualified, text in attributes.items():
            prefix, _, local = qualified.rpartition(":")
            if prefix in self._instance_prefixes:
                element.is_nil |= local == "nil" and text.strip(" \t\r\n") in ("true", "1")
            elif "xmlns" not in (prefix, qualified):
                element.attributes[local] = text
        self._open[-1].children.append(element)
        self._open.append(element)
        self._texts.append([])

    def _end(self, _: str) -> None:
        self._open.pop().text = "".join(self._texts.pop())


def _join_surrogates(match: re.Match[str]) -> str:
    """Joins the two character references that some versions of JAXB write for an emoji. A lone one becomes U+FFFD."""
    if match[0].startswith("<"):
        return match[0]
    numbers = match[0][2:-1].split(";&#")
    units = [int(number[1:], 16) if number[0] == "x" else int(number.lstrip("0")) for number in numbers]
    return b"".join(unit.to_bytes(2, "big") for unit in units).decode("utf-16-be", "replace")
