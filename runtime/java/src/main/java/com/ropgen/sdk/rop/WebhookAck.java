package com.ropgen.sdk.rop;

/** The answer that tells a sender that its notification arrived. Its status is 200. */
public final class WebhookAck {
  private final String contentType;
  private final String body;

  /** Makes one, as generated code does and a test may. */
  public WebhookAck(String contentType, String body) {
    this.contentType = contentType;
    this.body = body;
  }

  /** Returns the value of Content-Type, which is empty if the sender expects none. */
  public String getContentType() {
    return contentType;
  }

  /** Returns the body, which may be empty. */
  public String getBody() {
    return body;
  }
}
