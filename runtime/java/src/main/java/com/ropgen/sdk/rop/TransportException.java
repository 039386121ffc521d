package com.ropgen.sdk.rop;

/** There was no connection, or it timed out or broke before the whole reply came. */
public final class TransportException extends RopException {
  private static final long serialVersionUID = 1L;

  private final boolean timeout;
  private final boolean sent;

  /** Makes one, as a test may. The cause may be null. */
  public TransportException(String message, Throwable cause, boolean timeout, boolean mayHaveRun) {
    super(message, cause);
    this.timeout = timeout;
    sent = mayHaveRun;
  }

  /** Reports whether the time-out ended the attempt. */
  public boolean isTimeout() {
    return timeout;
  }

  /** Reports whether the gateway may have run the call. If not, it is safe to make the call again. */
  public boolean mayHaveRun() {
    return sent;
  }
}
