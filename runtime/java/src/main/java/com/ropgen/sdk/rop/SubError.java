package com.ropgen.sdk.rop;

import java.io.Serializable;

/** One detail of a {@link GatewayException}. */
public final class SubError implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String code;
  private final String message;

  /** Makes one, as a test may. */
  public SubError(String code, String message) {
    this.code = code;
    this.message = message;
  }

  /** Returns the code, such as {@code isv.invalid-parameter:age}. */
  public String getCode() {
    return code;
  }

  /** Returns the message. */
  public String getMessage() {
    return message;
  }

  @Override
  public String toString() {
    return code + ": " + message;
  }
}
