package com.ropgen.sdk.rop;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes and reads times and dates, in the platform's zone and never the machine's. */
final class Times {
  private static final DatePattern DAY = new DatePattern("yyyy-MM-dd");
  private static final DatePattern XS_SECONDS = new DatePattern("yyyy-MM-dd'T'HH:mm:ss");
  private static final DatePattern XS_MILLIS = new DatePattern("yyyy-MM-dd'T'HH:mm:ss.SSS");
  private static final Pattern XS_DATE_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)"
      + "(?:[T ](\\d\\d:\\d\\d:\\d\\d)(?:(\\.\\d{1,9})\\d*)?)?(Z|[+-](?:(?:0\\d|1[0-3]):?\\d\\d|14:?00))?");
  private static final int LAST_YEAR = 9999;

  private Times() {}

  static String format(OffsetDateTime time, WireType<?> type, GatewayProfile profile) {
    return (type.dateFormat == null ? profile.dateFormat : type.dateFormat).format(local(time, profile));
  }

  static String format(LocalDate date, WireType<?> type) {
    return (type.dateFormat == null ? DAY : type.dateFormat).format(inRange(date.atStartOfDay()));
  }

  static long millis(OffsetDateTime time, GatewayProfile profile) {
    return local(time, profile).toInstant(profile.zone).toEpochMilli();
  }

  static String xsDateTime(OffsetDateTime time, GatewayProfile profile) {
    DatePattern pattern = Math.floorMod(millis(time, profile), 1000L) == 0 ? XS_SECONDS : XS_MILLIS;
    return pattern.format(local(time, profile)) + (profile.zone.getTotalSeconds() == 0 ? "+00:00" : profile.zone);
  }

  /** Returns the value of the timestamp parameter, which is empty if the platform has none. */
  static String timestamp(Instant now, GatewayProfile profile) {
    switch (profile.timestamp) {
      case "":
        return "";
      case GatewayProfile.UNIX_SECONDS:
        return Long.toString(now.getEpochSecond());
      case GatewayProfile.UNIX_MILLIS:
        return Long.toString(now.toEpochMilli());
      default:
        return new DatePattern(profile.timestamp).format(LocalDateTime.ofInstant(now, profile.zone));
    }
  }

  /** Reads a time, and keeps the offset that it is written with. */
  static OffsetDateTime parse(String text, boolean isJsonNumber, WireType<?> type, GatewayProfile profile) {
    LocalDateTime local = type.dateFormat == null ? null : type.dateFormat.parse(text);
    if (local == null && !isJsonNumber) {
      local = profile.dateFormat.parse(text);
    }
    if (local != null) {
      return local.atOffset(profile.zone);
    }
    try {
      Matcher xs = XS_DATE_TIME.matcher(text);
      if (xs.matches()) {
        String clock = Objects.toString(xs.group(2), "00:00") + Objects.toString(xs.group(3), "");
        local = LocalDateTime.parse(xs.group(1) + "T" + clock);
        return inRange(local).atOffset(xs.group(4) == null ? profile.zone : ZoneOffset.of(xs.group(4)));
      }
      local = LocalDateTime.ofInstant(Instant.ofEpochMilli(Numbers.parseLong(text)), profile.zone);
      return inRange(local).atOffset(profile.zone);
    } catch (DateTimeException | ValueException e) {
      throw new ValueException("is not a time");
    }
  }

  private static LocalDateTime local(OffsetDateTime time, GatewayProfile profile) {
    try {
      return inRange(time.withOffsetSameInstant(profile.zone).toLocalDateTime());
    } catch (DateTimeException e) {
      throw outOfRange();
    }
  }

  private static LocalDateTime inRange(LocalDateTime time) {
    if (time.getYear() < 1 || time.getYear() > LAST_YEAR) {
      throw outOfRange();
    }
    return time;
  }

  private static ValueException outOfRange() {
    return new ValueException("is outside the years 1 to " + LAST_YEAR);
  }
}
