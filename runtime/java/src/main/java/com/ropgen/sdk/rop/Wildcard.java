package com.ropgen.sdk.rop;

import java.util.Arrays;
import java.util.regex.Pattern;

/** A pattern in which * matches any text. */
final class Wildcard {
  final String source;
  /** Null if the source has no *. */
  private final Pattern pattern;

  private Wildcard(String source) {
    this.source = source;
    // Each * takes its shortest match and never gives it back, so matching can't backtrack across several of them.
    String regex = Pattern.quote(source).replace("*", "\\E)(?>.*?\\Q");
    pattern = source.contains("*") ? Pattern.compile("(?s)(?:" + regex + "\\z)") : null;
  }

  static Wildcard[] each(String... sources) {
    return Arrays.stream(sources).map(Wildcard::new).toArray(Wildcard[]::new);
  }

  boolean matches(String text) {
    return pattern == null ? text.equals(source) : pattern.matcher(text).matches();
  }
}
