package com.ropgen.sdk.rop;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** A signed request for a {@link Transport} to send. */
public final class HttpRequest {
  private final String method;
  private final String url;
  private final Map<String, String> headers;
  private final Body body;

  HttpRequest(String method, String url, Map<String, String> headers, Body body) {
    this.method = method;
    this.url = url;
    this.headers = headers;
    this.body = body;
  }

  /** Returns the name of the gateway's method, such as {@code user.get}. */
  public String getMethod() {
    return method;
  }

  /** Returns the headers to send beside the content's type and length: the SDK's, and the caller's own. */
  public Map<String, String> getHeaders() {
    return headers;
  }

  /** Returns GET or POST. */
  public String getVerb() {
    return body == null ? "GET" : "POST";
  }

  /** Returns the URL. Its query may hold the session and passwords, so keep it out of logs. */
  public String getUrl() {
    return url;
  }

  /** Returns the content type of a POST, or null for a GET. */
  public String getContentType() {
    return body == null ? null : body.contentType;
  }

  /** Returns the length of the body in bytes. */
  public long getContentLength() {
    return body == null ? 0 : body.length;
  }

  /** Writes the body, and leaves the stream open. */
  public void writeBody(OutputStream out) throws IOException {
    if (body != null) {
      body.writeTo(out);
    }
  }
}
