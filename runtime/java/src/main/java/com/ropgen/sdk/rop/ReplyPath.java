package com.ropgen.sdk.rop;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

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
    String[] names = namesIn(parent).filter(wanted).distinct().toArray(String[]::new);
    if (names.length != 1) {
      return new Match(parent, null, false);
    }
    Object value = parent instanceof Map ? ((Map<?, ?>) parent).get(names[0]) : ((XmlElement) parent).member(names[0]);
    return new Match(parent, value, true);
  }

  private static Stream<String> namesIn(Object node) {
    if (node instanceof XmlElement && !((XmlElement) node).nil) {
      XmlElement element = (XmlElement) node;
      return Stream.concat(element.attributes.keySet().stream(), element.children.stream().map(child -> child.name));
    }
    return node instanceof Map ? ((Map<?, ?>) node).keySet().stream().map(String.class::cast) : Stream.empty();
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
