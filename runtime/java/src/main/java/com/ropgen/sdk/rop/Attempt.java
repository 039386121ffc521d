package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.concurrent.CancellationException;

/** One try at a call, as an observer sees it once it has ended. It holds no parameter and no secret. */
public final class Attempt {
  private final String method;
  private final String version;
  private final int number;
  private final int status;
  private final Duration duration;
  private final RuntimeException failure;
  private final boolean retried;

  Attempt(
      String method, String version, int number, int status, Duration duration, RuntimeException failure,
      boolean retried) {
    this.method = method;
    this.version = version;
    this.number = number;
    this.status = status;
    this.duration = duration;
    this.failure = failure;
    this.retried = retried;
  }

  /** Returns the method's name on the wire. */
  public String getMethod() {
    return method;
  }

  /** Returns the method's version. */
  public String getVersion() {
    return version;
  }

  /** Returns which attempt this is, from 1. */
  public int getNumber() {
    return number;
  }

  /** Returns the HTTP status, or 0 if no reply came. */
  public int getStatus() {
    return status;
  }

  /** Returns how long the attempt took. For a download that is until the stream was handed over. */
  public Duration getDuration() {
    return duration;
  }

  /** Returns the {@link RopException} or {@link CancellationException}, or null for a success. */
  public RuntimeException getFailure() {
    return failure;
  }

  /** Reports whether another attempt follows. */
  public boolean willRetry() {
    return retried;
  }

  @Override
  public String toString() {
    return method + " " + version + ", attempt " + number + ", " + duration.toMillis() + " ms: "
        + (failure == null ? "ok" : failure.getMessage()) + (retried ? " (will retry)" : "");
  }
}
