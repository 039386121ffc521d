package com.ropgen.sdk.rop;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A Unix count, or a format of yyyy, MM, dd, HH, mm, ss, SSS and literals, in which other letters are literal. */
final class DatePattern {
  private static final List<String> UNITS = Arrays.asList("yyyy", "MM", "dd", "HH", "mm", "ss", "SSS");
  private static final int NANOS_PER_MILLI = 1_000_000;

  /** Indexes into UNITS. Each unit has a literal before it, and one more literal ends the pattern. */
  private final List<Integer> units = new ArrayList<>();
  private final List<String> literals = new ArrayList<>();
  /** The milliseconds in one step of a count, or 0 if this is no count. */
  private final int step;

  DatePattern(String pattern) {
    step = pattern.equals(GatewayProfile.UNIX_SECONDS) ? 1000 : pattern.equals(GatewayProfile.UNIX_MILLIS) ? 1 : 0;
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

  boolean isCount() {
    return step != 0;
  }

  String format(OffsetDateTime time) {
    if (isCount()) {
      return Long.toString(Math.floorDiv(time.toInstant().toEpochMilli(), (long) step));
    }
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
  OffsetDateTime parse(String text, Zone zone) {
    try {
      OffsetDateTime time = isCount()
          ? zone.at(Instant.ofEpochMilli(Math.multiplyExact(Numbers.parseLong(text), (long) step)))
          : match(text, zone);
      return time != null && Times.isInRange(time) ? time : null;
    } catch (ValueException | ArithmeticException | DateTimeException e) {
      return null;
    }
  }

  private OffsetDateTime match(String text, Zone zone) {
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
    if (!text.substring(at).equals(literals.get(units.size()))) {
      return null;
    }
    return zone.whenClocksShow(LocalDateTime.of(
        values[0], values[1], values[2], values[3], values[4], values[5], values[6] * NANOS_PER_MILLI));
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
