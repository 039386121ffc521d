package com.ropgen.sdk.rop;

/** Text with placeholders in braces. It is taken apart once, so no value is ever taken for a placeholder. */
final class Template {
  /** Each piece is a placeholder or literal text. */
  final String[] pieces;

  Template(String text) {
    pieces = text.split("(?=\\{)|(?<=\\})");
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
