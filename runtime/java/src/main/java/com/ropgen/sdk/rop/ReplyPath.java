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

  ReplyPath(String source) {
    this.source = source;
    keys = source.isEmpty() ? Wildcard.each() : Wildcard.each(source.split("\\.", -1));
  }

  boolean isEmpty() {
    return keys.length == 0;
  }

  Match find(Object root, GatewayProfile profile) {
    return find(root, profile, name -> false);
  }

  /** Follows the path. A key with a * must match exactly one name, not counting the error's and the skipped ones. */
  Match find(Object root, GatewayProfile profile, Predicate<String> skipped) {
    Match match = new Match(null, root, !isEmpty());
    for (int i = 0; i < keys.length && match.found; i++) {
      Wildcard key = keys[i];
      // In XML the first key may name the root element itself.
      if (i == 0 && root instanceof XmlElement && fits(key, ((XmlElement) root).name, profile)) {
        match = new Match(root, root, true);
      } else {
        match = member(match.value, name -> name.equals(key.source) || fits(key, name, profile) && !skipped.test(name));
      }
    }
    return match;
  }

  private static boolean fits(Wildcard key, String name, GatewayProfile profile) {
    return name.equals(key.source) || key.matches(name) && !name.equals(Text.before(profile.errorPath.source, "."));
  }

  private static Match member(Object parent, Predicate<String> wanted) {
    String only = null;
    for (Object name : namesIn(parent)) {
      if (wanted.test((String) name) && !name.equals(only)) {
        if (only != null) {
          return new Match(parent, null, false);
        }
        only = (String) name;
      }
    }
    if (only == null) {
      return new Match(parent, null, false);
    }
    Object value = parent instanceof Map ? ((Map<?, ?>) parent).get(only) : ((XmlElement) parent).member(only);
    return new Match(parent, value, true);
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
  static final class Match {
    final Object parent;
    final Object value;
    final boolean found;

    private Match(Object parent, Object value, boolean found) {
      this.parent = parent;
      this.value = value;
      this.found = found;
    }

    /** Returns the single value here as trimmed text, which may be empty, or null if there is none. */
    String text() {
      Object plain = XmlElement.generic(value);
      boolean isScalar = plain != null && !(plain instanceof Map || plain instanceof List);
      return found && isScalar ? Text.strip(plain.toString()) : null;
    }
  }
}
