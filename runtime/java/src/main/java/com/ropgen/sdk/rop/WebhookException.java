package com.ropgen.sdk.rop;

/** A notification that must not be acted on, or acknowledged. */
public final class WebhookException extends RopException {
  private static final long serialVersionUID = 1L;

  /** Makes one, as a test may. */
  public WebhookException(String problem) {
    super("the notification is refused: " + problem, null);
  }
}
