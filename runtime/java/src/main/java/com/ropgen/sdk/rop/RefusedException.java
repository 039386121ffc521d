package com.ropgen.sdk.rop;

/** Nothing was sent: a check failed, a setting is wrong, or a value can't be carried unchanged. */
public final class RefusedException extends RopException {
  private static final long serialVersionUID = 1L;

  /** Makes one, as a test may. */
  public RefusedException(String message) {
    super(message, null);
  }

  RefusedException(String message, Throwable cause) {
    super(message, cause);
  }
}
