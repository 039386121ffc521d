package com.ropgen.sdk.rop;

/**
 * A failed call: a {@link RefusedException}, {@link TransportException}, {@link UnreadableReplyException} or
 * {@link GatewayException}. No message holds the secret, the session or a password.
 */
public abstract class RopException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  RopException(String message, Throwable cause) {
    super(message, cause);
  }
}
