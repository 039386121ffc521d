package com.ropgen.sdk.rop;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says what a failure means for the call: whether to send it again, and after how long. */
final class RetryPolicy {
  private static final long FIRST_WAIT_MILLIS = 200;
  private static final long LONGEST_WAIT_MILLIS = 5000;
  private static final Duration LONGEST_ASKED_WAIT = Duration.ofMinutes(1);
  private static final int MAX_DOUBLINGS = 16;
  private static final int TOO_MANY_REQUESTS = 429;
  private static final Pattern BAN = Pattern.compile("ban will last for (\\d{1,9}) more second");

  private final Wildcard[] notRun;
  private final Wildcard[] passing;
  private final Wildcard[] rateLimits;
  private final Wildcard[] sessionGone;

  RetryPolicy(Wildcard[] notRun, Wildcard[] passing, Wildcard[] rateLimits, Wildcard[] sessionGone) {
    this.notRun = notRun;
    this.passing = passing;
    this.rateLimits = rateLimits;
    this.sessionGone = sessionGone;
  }

  boolean isSessionGone(RopException failure) {
    return hasCode(failure, sessionGone);
  }

  /** Notes on a failure what its reply says of the rate of calls. */
  void noteRateLimit(RopException failure, int status, String retryAfter) {
    Matcher ban = BAN.matcher(failure instanceof GatewayException ? failure.getMessage() : "");
    failure.rateLimited = status == TOO_MANY_REQUESTS || hasCode(failure, rateLimits);
    failure.retryAfter = parseWait(retryAfter.isEmpty() && ban.find() ? ban.group(1) : retryAfter);
  }

  private static Duration parseWait(String text) {
    if (text.matches("\\d+")) {
      return Duration.ofSeconds((long) Math.min(Double.parseDouble(text), Integer.MAX_VALUE));
    }
    try {
      Duration left = Duration.between(Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from));
      return left.isNegative() ? Duration.ZERO : left;
    } catch (DateTimeException e) {
      return Duration.ZERO;
    }
  }

  boolean allows(RopException failure, int status, WireMethod<?> method, Duration timeout) {
    if (failure.retryAfter.compareTo(timeout) > 0 || failure.retryAfter.compareTo(LONGEST_ASKED_WAIT) > 0) {
      return false;
    }
    if (failure instanceof TransportException) {
      return method.isIdempotent() || !((TransportException) failure).mayHaveRun();
    }
    boolean mayPass = status == TOO_MANY_REQUESTS || status / 100 == 5 || hasCode(failure, passing);
    return hasCode(failure, notRun) || mayPass && method.isIdempotent();
  }

  private static boolean hasCode(RopException failure, Wildcard[] patterns) {
    return failure instanceof GatewayException
        && Arrays.stream(patterns).anyMatch(pattern -> matches(pattern, (GatewayException) failure));
  }

  /** Sub-codes are numbered apart from codes, so a pattern of digits alone is not tried on them. */
  private static boolean matches(Wildcard pattern, GatewayException failure) {
    return pattern.matches(failure.getCode()) || !pattern.source.matches("\\d*")
        && failure.getSubErrors().stream().anyMatch(sub -> pattern.matches(sub.getCode()));
  }

  /** Returns the wait before a retry, counted from 1. */
  static long waitMillis(RopException failure, int retry) {
    long most = Math.min(FIRST_WAIT_MILLIS << Math.min(retry - 1, MAX_DOUBLINGS), LONGEST_WAIT_MILLIS);
    return failure.retryAfter.toMillis() + ThreadLocalRandom.current().nextLong(most / 2, most + 1);
  }
}
