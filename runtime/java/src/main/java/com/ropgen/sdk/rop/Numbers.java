package com.ropgen.sdk.rop;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;

/** Writes and reads numbers exactly. */
final class Numbers {
  private static final Pattern NUMBER = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
  private static final int MAX_EXPONENT = 1000;
  /** The work of parsing a number grows with the square of its length, so the length is capped. */
  private static final int MAX_LENGTH = 10_000;
  /** No two decimals of up to this many digits are the same normal double. */
  private static final int UNIQUE_DIGITS = 15;
  private static final RoundingMode[] NEAREST_FIRST = {RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN};

  private Numbers() {}

  /** Returns the shortest digits that round-trip, which before JDK 19 Double.toString doesn't always give. */
  static String format(double value) {
    if (Double.isNaN(value) || Double.isInfinite(value)) {
      throw new ValueException("is not a finite number");
    }
    if (value == 0) {
      return Double.compare(value, 0.0) < 0 ? "-0" : "0";
    }
    BigDecimal printed = BigDecimal.valueOf(value).stripTrailingZeros();
    if (printed.precision() <= UNIQUE_DIGITS && Math.abs(value) >= Double.MIN_NORMAL) {
      return printed.toPlainString();
    }
    BigDecimal exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode : NEAREST_FIRST) {
        BigDecimal rounded = exact.round(new MathContext(digits, mode));
        if (Double.parseDouble(rounded.toString()) == value) {
          return rounded.stripTrailingZeros().toPlainString();
        }
      }
    }
  }

  static String format(BigDecimal value) {
    long exponent = value.precision() - 1L - value.scale();
    if (exponent < -MAX_EXPONENT || exponent > MAX_EXPONENT && value.scale() < 0) {
      throw new ValueException("has an exponent beyond " + MAX_EXPONENT);
    }
    return value.toPlainString();
  }

  /** Formats a number of any class that a generic value may hold. */
  static String formatAny(Number value) {
    if (value instanceof Double) {
      return format(value.doubleValue());
    }
    BigDecimal decimal = value instanceof BigDecimal ? (BigDecimal) value : parseDecimal(value.toString());
    return format(value instanceof Float ? decimal.stripTrailingZeros() : decimal);
  }

  static BigDecimal parseDecimal(String text) {
    try {
      return new BigDecimal(checked(text));
    } catch (NumberFormatException e) {
      throw new ValueException("has an exponent that is out of range");
    }
  }

  /** Refuses an exponent that would make a short text a vast number of digits. */
  static BigDecimal parseBoundedDecimal(String text) {
    BigDecimal value = parseDecimal(text);
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    if (mark >= 0 && Math.abs(Double.parseDouble(text.substring(mark + 1))) > MAX_EXPONENT) {
      throw new ValueException("has an exponent beyond " + MAX_EXPONENT);
    }
    return value;
  }

  static double parseDouble(String text) {
    double value = Double.parseDouble(checked(text));
    if (Double.isInfinite(value)) {
      throw new ValueException("is too large for a double");
    }
    return value;
  }

  /** Reads an integer of 32 or 64 bits, in any exact spelling such as 12.0 or 1.2E1. */
  static long parseInteger(String text, int bits) {
    try {
      BigDecimal value = parseBoundedDecimal(text);
      return bits == Integer.SIZE ? value.intValueExact() : value.longValueExact();
    } catch (ArithmeticException e) {
      throw new ValueException("is not a " + bits + "-bit integer");
    }
  }

  private static String checked(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new ValueException("is longer than " + MAX_LENGTH + " digits");
    }
    if (!NUMBER.matcher(text).matches()) {
      throw new ValueException("is not a number");
    }
    return text;
  }
}
