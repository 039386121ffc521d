"""Reads a parsed reply, JSON or XML, into typed values."""

import re
from typing import Any

from .documents import Element, EmbeddedObject, generic, local_name, parse_embedded
from .errors import BadValueError
from .profile import Profile
from .read_scalars import read_scalar
from .scalars import WHITE_SPACE, is_blank
from .schema import ANY, Field, Layout, Type
from .write_json import write_json


def read(node: Any, of: Type, profile: Profile) -> Any:
    """Returns the value of a node, or None if the node is null or blank."""
    if node is None or (isinstance(node, Element) and node.is_nil):
        return None
    if of.is_scalar:
        return _read_scalar(node, of, profile)
    if of.kind == "any":
        return generic(node)
    if isinstance(node, str) and is_blank(node):
        return None
    if of.kind == "list":
        return _read_items(items_of(node, of.item, profile), of.item, profile)
    if node == []:  # This is how PHP writes an empty object.
        node = {}
    if not isinstance(node, (dict, Element)) or _is_text_element(node):
        raise BadValueError("is not an object" if of.kind == "object" else "is not a map")
    if of.kind == "map":
        return _read_map(node, of.item, profile)
    return _read_object(node, of, profile) if isinstance(node, dict) else _read_element(node, of, profile)


def _is_text_element(node: object) -> bool:
    return isinstance(node, Element) and not node.children and not node.attributes and not is_blank(node.text)


def _parse_embedded_json(node: object, of: Type) -> object:
    """Returns the JSON in a field's text if the field is a structure, and otherwise the node itself."""
    # A list of strings or of free-form values is not parsed, since its one item may merely look like JSON.
    if of.kind in ("object", "map") or (of.kind == "list" and of.item.kind not in ("string", "any")):
        text = node.text if isinstance(node, Element) and _is_text_element(node) and not node.is_nil else node
        if isinstance(text, str) and (text := text.strip(WHITE_SPACE)).startswith(("{", "[")):
            return parse_embedded(text)
    return node


def _read_scalar(node: object, of: Type, profile: Profile) -> object:
    if isinstance(node, str):
        text = node
    elif isinstance(node, bool) and of.kind != "bytes":
        text = "true" if node else "false"
    elif isinstance(node, Element) and not node.children:
        text = node.text
    else:
        raise BadValueError(f"is not a single {of.kind} value")
    value = read_scalar(text, of, profile)
    return value if value is None or of.cls is None else of.cls()(value)


def _read_object(members: dict[str, Any], of: Type, profile: Profile) -> object:
    layout = of.layout
    values = {}
    for name, member in members.items():
        if name in layout.by_name:
            attribute, field = layout.by_name[name]
            try:
                if field.type.is_scalar and member is not None:
                    if field.type.kind == "string" and isinstance(member, (dict, list)):
                        member = write_json(generic(member), ANY, profile)
                    values[attribute] = _read_scalar(member, field.type, profile)
                else:
                    if isinstance(member, str) and not isinstance(members, EmbeddedObject):
                        member = _parse_embedded_json(member, field.type)
                    values[attribute] = read(member, field.type, profile)
            except BadValueError as fault:
                fault.in_field(name)
                raise
    return layout.cls(**values)


def _read_items(items: list[Any], of: Type, profile: Profile) -> list[Any]:
    values = []
    for index, item in enumerate(items):
        try:
            value = read(item, of, profile)
        except BadValueError as fault:
            fault.in_item(index)
            raise
        if value is not None or of.kind == "any":
            values.append(value)
    return values


def items_of(node: object, item: Type, profile: Profile) -> list[Any]:
    if isinstance(node, list):
        return node
    if isinstance(node, Element) and (node.children or is_blank(node.text)):
        return node.children
    return profile.unwrap_list(node, item) if profile.unwrap_list and isinstance(node, dict) else [node]


def _read_map(node: dict[str, Any] | Element, of: Type, profile: Profile) -> dict[str, Any]:
    values = {}
    for key, content in node.items() if isinstance(node, dict) else (_entry(child, of) for child in node.children):
        try:
            value = read(content, of, profile)
        except BadValueError as fault:
            fault.in_item(key)
            raise
        if value is not None or of.kind == "any":
            values[key] = value
        else:
            values.pop(key, None)
    return values


def _entry(entry: Element, of: Type) -> tuple[str, object]:
    keys, values = entry.named("key"), entry.named("value") or [None]
    has_odd_key = len(keys) != 1 or (isinstance(keys[0], Element) and (keys[0].is_nil or keys[0].children))
    if entry.is_nil or has_odd_key or len(values) > 1:
        raise BadValueError("is not a map")
    [key], [value] = keys, values
    if of.kind == "list" and isinstance(value, str):
        value = _split_attribute(value) or None
    return key if isinstance(key, str) else key.text, value


def _split_attribute(attribute: str) -> list[str]:
    return [word for word in re.split(r"[ \t\r\n]", attribute) if not is_blank(word)]


def _read_element(element: Element, of: Type, profile: Profile) -> object:
    layout = of.layout
    values = {}
    for attribute, field in layout.fields:
        found = element.named(field.xml_name, prefer_attribute=field.attribute)
        bare_items = _bare_items(element, field, layout, profile, is_named=bool(found))
        found = bare_items or found
        try:
            if len(found) == 1 and (inner := _parse_embedded_json(found[0], field.type)) is not found[0]:
                values[attribute] = read(inner, field.type, profile)
            elif field.type.kind == "list":
                items, is_set = (bare_items, False) if bare_items else _xml_items(found, field, profile)
                values[attribute] = _read_items(items, field.type.item, profile) or ([] if is_set else None)
            elif len(found) > 1 and field.type.kind != "any":
                raise BadValueError("is repeated, but is not a list")
            elif found:
                values[attribute] = read(found if len(found) > 1 else found[0], field.type, profile)
        except BadValueError as fault:
            fault.in_field(field.name)
            raise
    return layout.cls(**values)


def _bare_items(parent: Element, field: Field, layout: Layout, profile: Profile, *, is_named: bool) -> list[Any]:
    """Returns the items of a list that stand under a name of their own, with no wrapper."""
    if field.type.kind != "list" or field.xml_item == field.xml_name:
        return []
    expects_bare_items = not (field.wrapped or field.attribute or profile.unwrap_list)
    may_lack_wrapper = not is_named and field.xml_item not in layout.shared_xml_names
    return parent.named(field.xml_item) if expects_bare_items or may_lack_wrapper else []


def _xml_items(found: list[Any], field: Field, profile: Profile) -> tuple[list[Any], bool]:
    """Returns a list's items in whichever form they are, and whether the list is there even if empty."""
    items: list[Any] = []
    is_set = False
    for node in found:
        if isinstance(node, str):
            items += _split_attribute(node)
            is_set = bool(items)
        elif _is_wrapper(node, field, profile, is_alone=len(found) == 1):
            is_set = not node.is_nil
            items += node.children if is_set else []
        else:
            items.append(node)
    return items, is_set


def _is_wrapper(element: Element, field: Field, profile: Profile, *, is_alone: bool) -> bool:
    """Tells a list's wrapper from an item of the same name. The spec decides unless the content shows otherwise."""
    item, wraps_lists = field.type.item, profile.unwrap_list is not None
    expected = is_alone and (wraps_lists or field.wrapped or field.xml_item != field.xml_name)
    if element.is_nil:
        return expected
    names = {child.name for child in element.children}
    if not names:
        return expected and is_blank(element.text) and (wraps_lists or not element.attributes)
    if item.is_scalar or (is_alone and wraps_lists):
        return True
    if item.kind == "map":
        return names != {"entry"}
    if item.kind != "object":
        return expected
    holds_only_items = names == {local_name(field.xml_item)}
    if has_field_of(element, item):
        return expected and holds_only_items
    holds_items = holds_only_items or (len(names) == 1 and has_field_of(element.children[0], item))
    return expected or holds_items


def has_field_of(element: Element, of: Type) -> bool:
    return any(element.named(field.xml_name) or element.named(field.xml_item) for _, field in of.layout.fields)
