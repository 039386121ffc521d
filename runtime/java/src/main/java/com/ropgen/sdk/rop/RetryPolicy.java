package com.ropgen.sdk.rop;

import java.util.concurrent.ThreadLocalRandom;

/** Says which failures are safe to retry, and how long to wait. */
final class RetryPolicy {
  private static final long FIRST_WAIT_MILLIS = 200;
  private static final long LONGEST_WAIT_MILLIS = 5000;
  private static final int MAX_DOUBLINGS = 16;
  private static final int TOO_MANY_REQUESTS = 429;
  // Rop's own numbers, where those of ErrorCodes are the platform's.
  private static final String SERVICE_UNAVAILABLE = "1";
  private static final String OVERLOADED = "7";
  private static final String APP_TOO_FAST = "37";

  private RetryPolicy() {}

  static boolean allows(RuntimeException failure, int status, WireMethod<?> method, GatewayProfile profile) {
    if (failure instanceof TransportException) {
      return method.isIdempotent() || !((TransportException) failure).mayHaveRun();
    }
    boolean passing = status == TOO_MANY_REQUESTS || status / 100 == 5;
    if (failure instanceof GatewayException) {
      GatewayException error = (GatewayException) failure;
      if (profile.enveloped) {
        passing |= error.getSubErrors().stream().anyMatch(subError -> subError.getCode().startsWith("isp."));
      } else if (error.getCode().equals(OVERLOADED) || error.getCode().equals(APP_TOO_FAST)) {
        return true;
      } else {
        passing |= error.getCode().equals(SERVICE_UNAVAILABLE);
      }
    }
    return passing && method.isIdempotent() && failure instanceof RopException;
  }

  /** Returns the wait after an attempt, counted from 1. */
  static long waitMillis(int attempt) {
    long most = Math.min(FIRST_WAIT_MILLIS << Math.min(attempt - 1, MAX_DOUBLINGS), LONGEST_WAIT_MILLIS);
    return ThreadLocalRandom.current().nextLong(most / 2, most + 1);
  }
}
