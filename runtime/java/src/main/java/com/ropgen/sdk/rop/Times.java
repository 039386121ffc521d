package com.ropgen.sdk.rop;

import java.time.DateTimeException;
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
  private static final DatePattern MILLIS = new DatePattern(GatewayProfile.UNIX_MILLIS);
  private static final Pattern XS_DATE_TIME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)"
      + "(?:[T ](\\d\\d:\\d\\d:\\d\\d)(?:(\\.\\d{1,9})\\d*)?)?(?: ?(Z|[+-](?:(?:0\\d|1[0-3]):?\\d\\d|14:?00)))?");
  /** MySQL writes a missing time as 0000-00-00. */
  private static final Pattern ZERO = Pattern.compile("0000[-/]?00[-/]?00(0*\\z|[ T])");
  private static final int LAST_YEAR = 9999;

  private Times() {}

  /** Returns a field's own format, or null. If the platform uses Unix timestamps, so does every time that has none. */
  static DatePattern ownFormat(WireType<?> type, GatewayProfile profile) {
    boolean inherits = type.dateFormat == null && type.kind == Kind.DATE_TIME && profile.dateFormat.isUnixTime();
    return inherits ? profile.dateFormat : type.dateFormat;
  }

  static String format(OffsetDateTime time, WireType<?> type, GatewayProfile profile) {
    return (type.dateFormat == null ? profile.dateFormat : type.dateFormat).format(inPlatformZone(time, profile));
  }

  static String format(LocalDate date, WireType<?> type, GatewayProfile profile) {
    DatePattern pattern = type.dateFormat == null ? DAY : type.dateFormat;
    OffsetDateTime midnight = inRange(date.atStartOfDay().atOffset(ZoneOffset.UTC));
    return pattern.format(pattern.isUnixTime() ? profile.zone.atLocal(date.atStartOfDay()) : midnight);
  }

  static long millis(OffsetDateTime time, GatewayProfile profile) {
    return inPlatformZone(time, profile).toInstant().toEpochMilli();
  }

  static String xsDateTime(OffsetDateTime time, GatewayProfile profile) {
    DatePattern pattern = Math.floorMod(millis(time, profile), 1000L) == 0 ? XS_SECONDS : XS_MILLIS;
    ZoneOffset offset = profile.zone.standard;
    return pattern.format(time.withOffsetSameInstant(offset)) + (offset.getTotalSeconds() == 0 ? "+00:00" : offset);
  }

  static boolean isZero(String text) {
    return text.startsWith("0000") && ZERO.matcher(text).lookingAt();
  }

  /** Reads a time, and keeps the offset that it is written with. */
  static OffsetDateTime parse(String text, boolean isJsonNumber, WireType<?> type, GatewayProfile profile) {
    OffsetDateTime time = type.dateFormat == null ? null : type.dateFormat.parse(text, profile.zone);
    if (time == null && (!isJsonNumber || profile.dateFormat.isUnixTime())) {
      time = profile.dateFormat.parse(text, profile.zone);
    }
    if (time == null) {
      Matcher xs = XS_DATE_TIME.matcher(text);
      time = xs.matches() ? fromXs(xs, profile.zone) : MILLIS.parse(text, profile.zone);
    }
    if (time == null || !isInRange(time)) {
      throw new ValueException("is not a time");
    }
    return time;
  }

  private static OffsetDateTime fromXs(Matcher xs, Zone zone) {
    try {
      String clock = Objects.toString(xs.group(2), "00:00") + Objects.toString(xs.group(3), "");
      LocalDateTime local = LocalDateTime.parse(xs.group(1) + "T" + clock);
      return xs.group(4) == null ? zone.atLocal(local) : local.atOffset(ZoneOffset.of(xs.group(4)));
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static OffsetDateTime inPlatformZone(OffsetDateTime time, GatewayProfile profile) {
    // An offset moves a time by less than a day, and a year far out of range could overflow on the way.
    return inRange(time.getYear() < 0 || time.getYear() > LAST_YEAR + 1 ? time : profile.zone.at(time.toInstant()));
  }

  static boolean isInRange(OffsetDateTime time) {
    return time.getYear() >= 1 && time.getYear() <= LAST_YEAR;
  }

  private static OffsetDateTime inRange(OffsetDateTime time) {
    if (!isInRange(time)) {
      throw new ValueException("is outside the years 1 to " + LAST_YEAR);
    }
    return time;
  }
}
