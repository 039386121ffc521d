package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a body into text, without any byte-order mark and white space at its start. */
final class BodyText {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final Pattern CHARSET = Pattern.compile("(?i)(?:charset|encoding)\\s*=\\s*[\"']?([\\w.-]{1,40})");

  private BodyText() {}

  /** Returns the text, with U+FFFD in place of bytes that are not UTF-8. */
  static String lenient(byte[] body) {
    String text = new String(body, StandardCharsets.UTF_8);
    int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    while (start < text.length() && " \t\r\n".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    return text.substring(start);
  }

  /** Returns the text, or refuses a body that is not UTF-8. The error names the charset that the reply declares. */
  static String strict(byte[] body, String contentType) {
    String text = lenient(body);
    // Decoding replaces bad bytes with U+FFFD, and only a body that really held that character encodes back to itself.
    boolean valid = text.indexOf(Text.REPLACEMENT) < 0
        || Arrays.equals(body, new String(body, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8));
    if (valid && !mayBeGbk(text)) {
      return text;
    }
    String declaration = text.startsWith("<?xml") ? text.substring(0, text.indexOf("?>") + 1) : "";
    for (Matcher declared = CHARSET.matcher(contentType + " " + declaration); declared.find(); ) {
      String name = declared.group(1);
      if (valid ? name.regionMatches(true, 0, "GB", 0, 2) : !name.equalsIgnoreCase("UTF-8")) {
        throw new ValueException("is declared as " + name + ", and only UTF-8 is read");
      }
    }
    if (!valid) {
      throw new ValueException("is not UTF-8");
    }
    return text;
  }

  /** GBK that happens to be valid UTF-8 reads as Latin, Greek or Cyrillic, and never as Chinese. */
  private static boolean mayBeGbk(String text) {
    int widest = 0;
    for (int i = 0; i < text.length() && widest <= 0x7FF; i++) {
      widest = Math.max(widest, text.charAt(i));
    }
    return widest > 0x7F && widest <= 0x7FF;
  }
}
