package com.ropgen.sdk.rop;

import java.util.Arrays;

/** A pattern in which * matches any text. */
final class Wildcard {
  final String source;
  private final String[] literals;

  private Wildcard(String source) {
    this.source = source;
    literals = source.split("\\*", -1);
  }

  static Wildcard[] each(String... sources) {
    return Arrays.stream(sources).map(Wildcard::new).toArray(Wildcard[]::new);
  }

  boolean matches(String text) {
    int last = literals.length - 1;
    if (last == 0 || !text.startsWith(literals[0])) {
      return text.equals(source);
    }
    int at = literals[0].length();
    for (int i = 1; i < last; i++) {
      int start = text.indexOf(literals[i], at);
      if (start < 0) {
        return false;
      }
      at = start + literals[i].length();
    }
    return text.endsWith(literals[last]) && text.length() - literals[last].length() >= at;
  }
}
