package com.ropgen.sdk.rop;

import java.time.Duration;

/**
 * A failed call: a {@link RefusedException}, {@link TransportException}, {@link UnreadableReplyException} or
 * {@link GatewayException}. No message holds the secret, the session or a password.
 */
public abstract class RopException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  boolean rateLimited;
  Duration retryAfter = Duration.ZERO;

  RopException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Reports whether the call was turned away for being one too many, by HTTP 429 or by a gateway's code. */
  public boolean isRateLimited() {
    return rateLimited;
  }

  /** Returns how long the gateway asked the caller to wait, which is zero if it didn't say. */
  public Duration getRetryAfter() {
    // An exception that an earlier release serialised has none.
    return retryAfter == null ? Duration.ZERO : retryAfter;
  }

  /** Reports whether this is a gateway error whose code matches one of the patterns. */
  boolean hasCode(Wildcard[] patterns) {
    return false;
  }
}
