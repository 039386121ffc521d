package com.ropgen.sdk.rop;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A date format of yyyy, MM, dd, HH, mm, ss, SSS and literals, in which every other letter stands for itself. */
final class DatePattern {
  private static final List<String> UNITS = Arrays.asList("yyyy", "MM", "dd", "HH", "mm", "ss", "SSS");
  private static final int NANOS_PER_MILLI = 1_000_000;

  /** Indexes into UNITS. Each unit has a literal before it, and one more literal ends the pattern. */
  private final List<Integer> units = new ArrayList<>();
  private final List<String> literals = new ArrayList<>();

  DatePattern(String pattern) {
    StringBuilder literal = new StringBuilder();
    boolean quoted = false;
    int at = 0;
    while (at < pattern.length()) {
      int unit = quoted ? -1 : unitAt(pattern, at);
      if (unit >= 0) {
        units.add(unit);
        literals.add(literal.toString());
        literal.setLength(0);
        at += UNITS.get(unit).length();
      } else if (pattern.startsWith("''", at)) {
        literal.append('\'');
        at += 2;
      } else if (pattern.charAt(at) == '\'') {
        quoted = !quoted;
        at++;
      } else {
        literal.append(pattern.charAt(at++));
      }
    }
    literals.add(literal.toString());
  }

  private static int unitAt(String pattern, int at) {
    for (int unit = 0; unit < UNITS.size(); unit++) {
      if (pattern.startsWith(UNITS.get(unit), at)) {
        return unit;
      }
    }
    return -1;
  }

  String format(LocalDateTime time) {
    int[] values = {
      time.getYear(), time.getMonthValue(), time.getDayOfMonth(),
      time.getHour(), time.getMinute(), time.getSecond(), time.getNano() / NANOS_PER_MILLI,
    };
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < units.size(); i++) {
      int unit = units.get(i);
      out.append(literals.get(i)).append(Text.padded(values[unit], UNITS.get(unit).length()));
    }
    return out.append(literals.get(units.size())).toString();
  }

  /** Returns the time that the text spells, or null if it doesn't fit. */
  LocalDateTime parse(String text) {
    int[] values = {1970, 1, 1, 0, 0, 0, 0};
    int at = 0;
    for (int i = 0; i < units.size(); i++) {
      int unit = units.get(i);
      int start = at + literals.get(i).length();
      int end = start + UNITS.get(unit).length();
      if (!text.startsWith(literals.get(i), at) || !isDigits(text, start, end)) {
        return null;
      }
      values[unit] = Integer.parseInt(text.substring(start, end));
      at = end;
    }
    if (!text.substring(at).equals(literals.get(units.size())) || values[0] == 0) {
      return null;
    }
    try {
      return LocalDateTime.of(
          values[0], values[1], values[2], values[3], values[4], values[5], values[6] * NANOS_PER_MILLI);
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static boolean isDigits(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      if (i >= text.length() || text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
