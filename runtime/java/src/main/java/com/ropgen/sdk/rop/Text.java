package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small operations on text, none of which depends on the machine's locale or charset. */
final class Text {
  static final char REPLACEMENT = 0xFFFD;

  private static final String HEX = "0123456789ABCDEF";

  private Text() {}

  static boolean isEmpty(String text) {
    return text == null || text.isEmpty();
  }

  static boolean isSpace(int c) {
    // Java 8 counts U+180E as white space, and later versions don't.
    return Character.isWhitespace(c) && c != 0x180E;
  }

  static boolean isBlank(CharSequence text) {
    return strip(text.toString()).isEmpty();
  }

  /** Returns the text without white space at its ends. */
  static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Reports whether the text has half of a surrogate pair, which UTF-8 can't carry. */
  static boolean hasLoneSurrogate(String text) {
    return !new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8).equals(text);
  }

  /** Replaces each match with text that is taken literally. */
  static String replace(String text, Pattern pattern, Function<Matcher, String> replacement) {
    StringBuffer out = new StringBuffer(text.length());
    Matcher match = pattern.matcher(text);
    while (match.find()) {
      match.appendReplacement(out, Matcher.quoteReplacement(replacement.apply(match)));
    }
    return match.appendTail(out).toString();
  }

  static String hex(byte[] bytes) {
    StringBuilder hex = new StringBuilder(2 * bytes.length);
    for (byte octet : bytes) {
      hex.append(HEX.charAt(octet >> 4 & 15)).append(HEX.charAt(octet & 15));
    }
    return hex.toString();
  }

  /** Appends the text as a query or form carries it. */
  static StringBuilder appendUrlEncoded(StringBuilder out, String text) {
    for (byte c : text.getBytes(StandardCharsets.UTF_8)) {
      if (c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c >= '0' && c <= '9' || c == '-' || c == '.' || c == '_') {
        out.append((char) c);
      } else {
        out.append('%').append(HEX.charAt(c >> 4 & 15)).append(HEX.charAt(c & 15));
      }
    }
    return out;
  }

  /** URL-encodes text that is then signed, in the one spelling that the SDKs of all languages share. */
  static String formEncoded(String text) {
    return appendUrlEncoded(new StringBuilder(), text).toString().replace("%20", "+").replace("%7E", "~");
  }

  static String before(String text, String end) {
    return text.contains(end) ? text.substring(0, text.indexOf(end)) : text;
  }

  /** Returns an XML name without its prefix. */
  static String localName(String name) {
    return name.substring(name.indexOf(':') + 1);
  }
}
