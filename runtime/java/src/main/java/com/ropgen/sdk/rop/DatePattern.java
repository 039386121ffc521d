package com.ropgen.sdk.rop;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A format of times: a Unix timestamp, or a pattern of yyyy, MM, dd, HH, mm, ss, SSS, the offsets XXX and Z, and
 * literal text. Any other letter is literal too.
 */
final class DatePattern {
  private static final Pattern TOKEN = Pattern.compile("(?s)yyyy|MM|dd|HH|mm|ss|SSS|XXX|Z|''|'((?:''|[^'])++)'?|[^']");
  private static final List<String> UNITS = Arrays.asList("yyyy", "MM", "dd", "HH", "mm", "ss", "SSS");
  private static final ChronoField[] FIELDS = {
    ChronoField.YEAR, ChronoField.MONTH_OF_YEAR, ChronoField.DAY_OF_MONTH,
    ChronoField.HOUR_OF_DAY, ChronoField.MINUTE_OF_HOUR, ChronoField.SECOND_OF_MINUTE, ChronoField.MILLI_OF_SECOND,
  };
  private static final int MAX_OFFSET_SECONDS = 14 * 60 * 60;

  /** The milliseconds in one unit of a Unix timestamp, or 0 for a pattern. */
  private final long unitMillis;
  private final DateTimeFormatter writer;
  /** Differs from the writer in that it takes an offset in any spelling. */
  private final DateTimeFormatter reader;
  private boolean hasOffset;

  DatePattern(String pattern) {
    boolean inSeconds = pattern.equals(GatewayProfile.UNIX_SECONDS);
    unitMillis = inSeconds ? 1000 : pattern.equals(GatewayProfile.UNIX_MILLIS) ? 1 : 0;
    writer = compile(pattern, false);
    reader = compile(pattern, true);
  }

  private DateTimeFormatter compile(String pattern, boolean forReading) {
    DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder();
    for (Matcher match = TOKEN.matcher(pattern); match.find(); ) {
      String token = match.group();
      if (UNITS.contains(token)) {
        builder.appendValue(FIELDS[UNITS.indexOf(token)], token.length());
      } else if (token.equals("XXX") || token.equals("Z")) {
        builder.appendPattern(forReading ? "[XXX][XX]" : token);
        hasOffset = true;
      } else {
        builder.appendLiteral(Objects.toString(match.group(1), token).replace("''", "'"));
      }
    }
    return builder.toFormatter(Locale.ROOT);
  }

  boolean isUnixTime() {
    return unitMillis != 0;
  }

  String format(OffsetDateTime time) {
    if (isUnixTime()) {
      return Long.toString(Math.floorDiv(time.toInstant().toEpochMilli(), unitMillis));
    }
    // A pattern can't write the seconds of an old offset, so the clock moves with them and the instant stays the same.
    int wholeMinutes = time.getOffset().getTotalSeconds() / 60 * 60;
    return writer.format(hasOffset ? time.withOffsetSameInstant(ZoneOffset.ofTotalSeconds(wholeMinutes)) : time);
  }

  /** Returns the time that the text spells, or null if it doesn't fit. */
  OffsetDateTime parse(String text, Zone zone) {
    try {
      OffsetDateTime time = isUnixTime()
          ? zone.at(Instant.ofEpochMilli(Math.multiplyExact(Numbers.parseInteger(text, Long.SIZE), unitMillis)))
          : match(text, zone);
      return time != null && Times.isInRange(time) ? time : null;
    } catch (ValueException | ArithmeticException | DateTimeException e) {
      return null;
    }
  }

  private OffsetDateTime match(String text, Zone zone) {
    // Text of another form is common, and this way of parsing it throws nothing.
    ParsePosition position = new ParsePosition(0);
    TemporalAccessor parsed = reader.parseUnresolved(text, position);
    if (parsed == null || position.getIndex() < text.length()) {
      return null;
    }
    int[] values = {1970, 1, 1, 0, 0, 0, 0};
    Arrays.setAll(values, i -> parsed.isSupported(FIELDS[i]) ? (int) parsed.getLong(FIELDS[i]) : values[i]);
    LocalDateTime local =
        LocalDateTime.of(values[0], values[1], values[2], values[3], values[4], values[5], values[6] * 1_000_000);
    if (!hasOffset) {
      return zone.atLocal(local);
    }
    ZoneOffset offset = ZoneOffset.from(parsed);
    return Math.abs(offset.getTotalSeconds()) > MAX_OFFSET_SECONDS ? null : local.atOffset(offset);
  }
}
