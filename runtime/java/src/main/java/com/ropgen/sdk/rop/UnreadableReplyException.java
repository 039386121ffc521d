package com.ropgen.sdk.rop;

/** The reply is neither a result nor a gateway error: a proxy's HTML page, say, or a field of the wrong type. */
public final class UnreadableReplyException extends RopException {
  private static final long serialVersionUID = 1L;

  private final int status;
  private final String bodyStart;

  /** Makes one, as a test may. */
  public UnreadableReplyException(String message, int status, String bodyStart) {
    super(message, null);
    this.status = status;
    this.bodyStart = bodyStart;
  }

  /** Returns the HTTP status. */
  public int getStatus() {
    return status;
  }

  /** Returns the first bytes of the body as text, with the call's secrets masked. */
  public String getBodyStart() {
    return bodyStart;
  }
}
