package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text with placeholders in braces. It is taken apart once, so no value is ever taken for a placeholder. */
final class Template {
  private static final Pattern PIECE = Pattern.compile("\\{[^{}]*\\}|\\{?[^{]+|\\{");

  /** Each is a placeholder or literal text. */
  final String[] pieces;

  Template(String text) {
    List<String> found = new ArrayList<>();
    Matcher piece = PIECE.matcher(text);
    while (piece.find()) {
      found.add(piece.group());
    }
    pieces = found.toArray(new String[0]);
  }

  /** Returns what a piece stands for in a call, which for literal text is itself. */
  static String expand(String piece, String method, String version, String appKey) {
    switch (piece) {
      case "{method}":
        return method;
      case "{method/}":
        return withoutLeadingSlash(method).replace('.', '/');
      case "{methodIfPath}":
        return method.contains("/") ? method : "";
      case "{version}":
        return version;
      case "{appKey}":
        return appKey;
      default:
        return piece;
    }
  }

  static String withoutLeadingSlash(String method) {
    return method.startsWith("/") ? method.substring(1) : method;
  }
}
