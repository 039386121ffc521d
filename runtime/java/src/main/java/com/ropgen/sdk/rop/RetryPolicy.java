package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;

/** Decides whether one call is sent again after a failure, and how long it waits first. */
final class RetryPolicy {
  private static final long FIRST_WAIT_MILLIS = 200;
  private static final long LONGEST_WAIT_MILLIS = 5000;
  private static final Duration LONGEST_RETRY_AFTER = Duration.ofMinutes(1);
  private static final int MAX_DOUBLINGS = 16;

  private final Settings settings;
  private final WireMethod<?> method;
  private int retries;
  private boolean renewed;

  RetryPolicy(Settings settings, WireMethod<?> method) {
    this.settings = settings;
    this.method = method;
  }

  /** What follows a failed attempt. */
  enum Decision { FAIL, RETRY, RENEW_SESSION }

  /**
   * Decides what follows a failed attempt. A write that may have run is never sent again.
   *
   * @param status the HTTP status, or 0 if no reply came
   * @param sessionIsProvided whether the attempt's session came from a provider, which can give another
   */
  Decision decide(RuntimeException thrown, int status, boolean sessionIsProvided) {
    // The caller has cancelled the call, or its own code has failed.
    if (!(thrown instanceof RopException)) {
      return Decision.FAIL;
    }
    RopException failure = (RopException) thrown;
    // Anyone on the way could have written an unsigned failure, so it doesn't show that a write didn't run.
    if (failure instanceof GatewayException && ((GatewayException) failure).isUnverified() && !method.idempotent) {
      return Decision.FAIL;
    }
    // The gateway ran nothing under an expired session. A call gets a new one once, which is not counted as a retry.
    if (sessionIsProvided && !renewed && failure.hasCode(settings.profile.sessionCodes)) {
      renewed = true;
      return Decision.RENEW_SESSION;
    }
    // The call has used up its retries.
    if (retries >= settings.retries) {
      return Decision.FAIL;
    }
    // The gateway asks for a longer wait than the caller expects, so the caller gets the error, which has the wait.
    if (failure.retryAfter.compareTo(settings.timeout) > 0 || failure.retryAfter.compareTo(LONGEST_RETRY_AFTER) > 0) {
      return Decision.FAIL;
    }
    // No connection was made, so nothing has run.
    if (failure instanceof TransportException && !((TransportException) failure).mayHaveRun()) {
      return Decision.RETRY;
    }
    // The gateway says that it turned the call away before running it.
    if (failure.hasCode(settings.profile.notRunCodes)) {
      return Decision.RETRY;
    }
    // From here on the call may have run, so only a GET or a method marked idempotent can be sent again.
    if (!method.idempotent) {
      return Decision.FAIL;
    }
    // A time-out, a broken connection, HTTP 429 and a server's error are all likely to pass.
    if (failure instanceof TransportException || status == RateLimits.TOO_MANY_REQUESTS || status / 100 == 5) {
      return Decision.RETRY;
    }
    // So is a failure whose code the platform lists as transient. Any other would only happen again.
    return failure.hasCode(settings.profile.transientCodes) ? Decision.RETRY : Decision.FAIL;
  }

  /** Counts a retry, and returns the wait before it: what the gateway asked for, plus a random time that doubles. */
  Duration nextWait(RopException failure) {
    long most = Math.min(FIRST_WAIT_MILLIS << Math.min(retries, MAX_DOUBLINGS), LONGEST_WAIT_MILLIS);
    retries++;
    return failure.retryAfter.plusMillis(ThreadLocalRandom.current().nextLong(most / 2, most + 1));
  }
}
