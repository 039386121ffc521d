package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Keys joined by dots, which lead to a part of a JSON or XML reply. */
final class ReplyPath {
  final String source;
  private final Wildcard[] keys;
  /** The start of the error's path, which no * matches. */
  private final String errorKey;

  ReplyPath(String source, String errorPath) {
    this.source = source;
    keys = source.isEmpty() ? Wildcard.each() : Wildcard.each(source.split("\\.", -1));
    errorKey = Text.before(errorPath, ".");
  }

  boolean isEmpty() {
    return keys.length == 0;
  }

  Place locate(Object root) {
    return locate(root, name -> false);
  }

  /** Follows the path. A key with a * must match one name alone, apart from those that are skipped. */
  Place locate(Object root, Predicate<String> skipped) {
    Place place = new Place(null, root, !isEmpty());
    for (int i = 0; i < keys.length && place.found; i++) {
      Wildcard key = keys[i];
      boolean isRoot = i == 0 && root instanceof XmlElement && fits(key, ((XmlElement) root).name, name -> false);
      place = isRoot ? new Place(root, root, true) : member(place.value, key, skipped);
    }
    return place;
  }

  private boolean fits(Wildcard key, String name, Predicate<String> skipped) {
    return name.equals(key.source) || key.matches(name) && !name.equals(errorKey) && !skipped.test(name);
  }

  private Place member(Object holder, Wildcard key, Predicate<String> skipped) {
    String only = null;
    for (Object name : namesIn(holder)) {
      if (fits(key, (String) name, skipped) && !name.equals(only)) {
        if (only != null) {
          return new Place(holder, null, false);
        }
        only = (String) name;
      }
    }
    if (only == null) {
      return new Place(holder, null, false);
    }
    Object value = holder instanceof Map ? ((Map<?, ?>) holder).get(only) : ((XmlElement) holder).member(only);
    return new Place(holder, value, true);
  }

  private static Iterable<?> namesIn(Object node) {
    if (node instanceof XmlElement && !((XmlElement) node).nil) {
      List<String> names = new ArrayList<>(((XmlElement) node).attributes.keySet());
      ((XmlElement) node).children.forEach(child -> names.add(child.name));
      return names;
    }
    return node instanceof Map ? ((Map<?, ?>) node).keySet() : Collections.emptySet();
  }

  /** Where a path ends, or breaks off. An empty path finds nothing. */
  static final class Place {
    final Object holder;
    final Object value;
    final boolean found;

    private Place(Object holder, Object value, boolean found) {
      this.holder = holder;
      this.value = value;
      this.found = found;
    }

    /** Returns the scalar here without white space at its ends, or null if there is none. */
    String text() {
      if (value instanceof XmlElement) {
        XmlElement element = (XmlElement) value;
        return found && !element.nil && element.isPlain() && element.hasText()
            ? Text.strip(element.text.toString())
            : null;
      }
      return !found || value == null || value instanceof Map || value instanceof List
          ? null
          : Text.strip(value.toString());
    }
  }
}
