package com.ropgen.sdk.rop;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads from a failed reply whether it is a rate limit, and how long the gateway asks the caller to wait. */
final class RateLimits {
  static final int TOO_MANY_REQUESTS = 429;

  private static final Pattern BAN = Pattern.compile("ban will last (?:for )?(\\d{1,9}) (?:more )?second");
  /** HTTP's three forms of a date: today's, RFC 850's and that of C's asctime. */
  private static final DateTimeFormatter HTTP_DATE = new DateTimeFormatterBuilder()
      .appendOptional(DateTimeFormatter.RFC_1123_DATE_TIME)
      .appendPattern("[EEEE, dd-MMM-yy HH:mm:ss 'GMT'][EEE MMM d HH:mm:ss yyyy]")
      .toFormatter(Locale.US).withZone(ZoneOffset.UTC);

  private RateLimits() {}

  /** Records both on the failure. The Retry-After header wins over a ban that the gateway's message describes. */
  static void record(RopException failure, HttpResponse response, GatewayProfile profile) {
    String retryAfter = response.header("Retry-After").trim();
    Matcher ban = BAN.matcher(failure instanceof GatewayException ? failure.getMessage() : "");
    failure.rateLimited = response.status == TOO_MANY_REQUESTS || failure.hasCode(profile.rateLimitCodes);
    failure.retryAfter = parseWait(retryAfter.isEmpty() && ban.find() ? ban.group(1) : retryAfter);
  }

  private static Duration parseWait(String text) {
    if (text.matches("\\d+")) {
      return Duration.ofSeconds((long) Math.min(Double.parseDouble(text), Integer.MAX_VALUE));
    }
    try {
      // The asctime form pads a day of one digit with a second space.
      Duration left = Duration.between(Instant.now(), HTTP_DATE.parse(text.replace("  ", " "), Instant::from));
      return left.isNegative() ? Duration.ZERO : left;
    } catch (DateTimeException e) {
      return Duration.ZERO;
    }
  }
}
