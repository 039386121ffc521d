package com.ropgen.sdk.rop;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.Locale;

/** Turns scalars into text and back. */
final class Scalars {
  private Scalars() {}

  /** Returns the text of a scalar, or of a generic value that is not a list or map. */
  static String format(WireType<?> type, Object value, GatewayProfile profile) {
    if (value == null) {
      throw new ValueException("is null");
    }
    boolean isPlain = value instanceof Number || value instanceof CharSequence || value instanceof Boolean;
    if (type.kind == Kind.ANY && !isPlain) {
      throw new ValueException(
          "is a " + value.getClass().getName() + ", and not a string, number, boolean, list or map");
    }
    switch (type.kind) {
      case DOUBLE:
      case DECIMAL:
      case ANY:
        return value instanceof Number ? Numbers.formatAny((Number) value) : value.toString();
      case DATE_TIME:
        return Times.format((OffsetDateTime) value, type, profile);
      case DATE:
        return Times.format((LocalDate) value, type, profile);
      case BYTES:
        return Base64.getEncoder().encodeToString((byte[]) value);
      default:
        return value.toString();
    }
  }

  /** Reads a scalar. Blank text is null, unless the type is bytes or a kind of string. */
  static Object parse(WireType<?> type, String written, boolean isJsonNumber, GatewayProfile profile) {
    if (type.kind == Kind.STRING) {
      return written;
    }
    if (type.kind == Kind.ENUM) {
      Object value = parse(type.element, written, isJsonNumber, profile);
      return value == null ? null : type.enumOf.apply(value);
    }
    String text = Text.strip(written);
    if (text.isEmpty() && type.kind != Kind.BYTES
        || (type.kind == Kind.DATE_TIME || type.kind == Kind.DATE) && Times.isZero(text)) {
      return null;
    }
    switch (type.kind) {
      case BOOL:
        return parseBoolean(text);
      case INT32:
        return (int) Numbers.parseInteger(text, Integer.SIZE);
      case INT64:
        return Numbers.parseInteger(text, Long.SIZE);
      case DOUBLE:
        return Numbers.parseDouble(text);
      case DECIMAL:
        return Numbers.parseBoundedDecimal(text);
      case DATE_TIME:
        return profile.zone.inWholeMinutes(Times.parse(text, isJsonNumber, type, profile));
      case DATE:
        return Times.parse(text, isJsonNumber, type, profile).toLocalDate();
      case BYTES:
        return parseBytes(text);
      default:
        throw mismatch(type);
    }
  }

  /** Returns the failure for a value of the wrong shape. */
  static ValueException mismatch(WireType<?> type) {
    String expected = type.kind.isScalar() ? "a single value" : type.kind == Kind.LIST ? "a list" : "an object";
    return new ValueException("is not " + expected);
  }

  private static boolean parseBoolean(String text) {
    boolean isTrue = text.equals("1") || text.equalsIgnoreCase("true");
    if (!isTrue && !text.equals("0") && !text.toLowerCase(Locale.ROOT).equals("false")) {
      throw new ValueException("is not a boolean");
    }
    return isTrue;
  }

  private static byte[] parseBytes(String text) {
    StringBuilder digits = new StringBuilder(text.length());
    text.chars().filter(c -> !Text.isSpace(c)).forEach(c -> digits.append((char) c));
    if (digits.length() % 4 != 0 && digits.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw new ValueException("is a number, and not base64");
    }
    try {
      return Base64.getDecoder().decode(digits.toString());
    } catch (IllegalArgumentException e) {
      throw new ValueException("is not base64");
    }
  }
}
