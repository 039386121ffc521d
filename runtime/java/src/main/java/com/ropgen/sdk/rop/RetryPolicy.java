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
  // The gateways' own numbers, where those of ErrorCodes are the platform's.
  private static final RetryPolicy ROP = new RetryPolicy("7 37", "1", "34 35 36 37", "20 21");
  private static final RetryPolicy TOP = new RetryPolicy("7", "", "4 5 7", "26 27");

  private final String[] notRun;
  private final String[] passing;
  private final String[] rateLimits;
  private final String[] sessionGone;

  private RetryPolicy(String notRun, String passing, String rateLimits, String sessionGone) {
    this.notRun = notRun.split(" ");
    this.passing = passing.split(" ");
    this.rateLimits = rateLimits.split(" ");
    this.sessionGone = sessionGone.split(" ");
  }

  static RetryPolicy of(GatewayProfile profile) {
    return profile.enveloped ? TOP : ROP;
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
    if (this == TOP && failure instanceof GatewayException) {
      mayPass |= ((GatewayException) failure).getSubErrors().stream().anyMatch(sub -> sub.getCode().startsWith("isp."));
    }
    return hasCode(failure, notRun) || mayPass && method.isIdempotent();
  }

  private static boolean hasCode(RopException failure, String[] codes) {
    String code = failure instanceof GatewayException ? ((GatewayException) failure).getCode() : "";
    return !code.isEmpty() && Arrays.asList(codes).contains(code);
  }

  /** Returns the wait before a retry, counted from 1. */
  static long waitMillis(RopException failure, int retry) {
    long most = Math.min(FIRST_WAIT_MILLIS << Math.min(retry - 1, MAX_DOUBLINGS), LONGEST_WAIT_MILLIS);
    return failure.retryAfter.toMillis() + ThreadLocalRandom.current().nextLong(most / 2, most + 1);
  }
}
