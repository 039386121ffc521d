package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An element of an XML reply. Every name is local. */
final class XmlElement {
  final String name;
  final Map<String, String> attributes = new LinkedHashMap<>();
  final List<XmlElement> children = new ArrayList<>();
  final StringBuilder text = new StringBuilder(0);
  boolean nil;

  XmlElement(String name) {
    this.name = name;
  }

  List<XmlElement> childrenNamed(String localName) {
    List<XmlElement> found = new ArrayList<>(children);
    found.removeIf(child -> !child.name.equals(localName));
    return found;
  }

  /** Returns a name's one element, a list of its several, or else its attribute. */
  Object member(String localName) {
    List<XmlElement> named = childrenNamed(localName);
    return named.isEmpty() ? attributes.get(localName) : named.size() == 1 ? named.get(0) : named;
  }

  boolean holdsOnly(String localName) {
    return children.stream().allMatch(child -> child.name.equals(localName));
  }

  /** Reports whether the element holds nothing but text. */
  boolean isPlain() {
    return attributes.isEmpty() && children.isEmpty();
  }

  boolean hasText() {
    return !Text.isBlank(text);
  }

  /** Returns a part of a reply of either format as a scalar, list or map. */
  static Object generic(Object node) {
    return node instanceof XmlElement ? ((XmlElement) node).toGeneric() : node;
  }

  /** Returns the text of a plain element, and else a map of what it holds. */
  Object toGeneric() {
    if (nil) {
      return null;
    }
    if (isPlain()) {
      return text.toString();
    }
    Map<String, List<Object>> byName = new LinkedHashMap<>();
    attributes.forEach((key, value) -> byName.computeIfAbsent(key, unused -> new ArrayList<>()).add(value));
    for (XmlElement child : children) {
      byName.computeIfAbsent(child.name, unused -> new ArrayList<>()).add(child.toGeneric());
    }
    Map<String, Object> members = new LinkedHashMap<>();
    byName.forEach((key, all) -> members.put(key, all.size() == 1 ? all.get(0) : Collections.unmodifiableList(all)));
    if (hasText()) {
      members.put("#text", text.toString());
    }
    return Collections.unmodifiableMap(members);
  }
}
