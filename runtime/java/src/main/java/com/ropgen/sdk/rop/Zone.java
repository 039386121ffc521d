package com.ropgen.sdk.rop;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.StringTokenizer;
import java.util.TreeMap;

/** The platform's time zone. It carries its own changes of offset, since machines' zone databases differ. */
final class Zone {
  final ZoneOffset standard;
  private final TreeMap<Long, ZoneOffset> fromInstant = new TreeMap<>();
  private final TreeMap<Long, ZoneOffset> fromLocalTime = new TreeMap<>();

  Zone(ZoneOffset standard, String changes) {
    this.standard = standard;
    fromInstant.put(Long.MIN_VALUE, standard);
    fromLocalTime.put(Long.MIN_VALUE, standard);
    for (StringTokenizer each = new StringTokenizer(changes); each.hasMoreTokens(); ) {
      String change = each.nextToken();
      try {
        long at = Long.parseLong(change.substring(0, Math.max(0, change.indexOf(':'))));
        int seconds = Integer.parseInt(change.substring(change.indexOf(':') + 1));
        fromInstant.put(at, ZoneOffset.ofTotalSeconds(seconds));
        fromLocalTime.put(at + seconds, ZoneOffset.ofTotalSeconds(seconds));
      } catch (NumberFormatException | DateTimeException e) {
        throw new RefusedException("the zone change " + change + " is not like 515527200:32400");
      }
    }
  }

  OffsetDateTime at(Instant instant) {
    return instant.atOffset(fromInstant.floorEntry(instant.getEpochSecond()).getValue());
  }

  /** Reads a local time as a gateway does: one that occurs twice is the later, and a skipped one has the old offset. */
  OffsetDateTime atLocal(LocalDateTime local) {
    return at(local.toInstant(fromLocalTime.floorEntry(local.toEpochSecond(ZoneOffset.UTC)).getValue()));
  }

  /** Moves a time to standard time if its old offset has seconds, which RFC 3339 can't hold. */
  OffsetDateTime inWholeMinutes(OffsetDateTime time) {
    return time.getOffset().getTotalSeconds() % 60 == 0 ? time : time.withOffsetSameInstant(standard);
  }
}
