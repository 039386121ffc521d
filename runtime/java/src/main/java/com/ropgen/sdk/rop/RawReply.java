package com.ropgen.sdk.rop;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A reply as it came, for {@link CallOptions.Builder#onReply}. */
public final class RawReply {
  private final HttpResponse response;
  private final byte[] body;

  RawReply(HttpResponse response, byte[] body) {
    this.response = response;
    this.body = body;
  }

  /** Returns the HTTP status. */
  public int getStatus() {
    return response.status;
  }

  /** Returns the headers, whose names match in any case. */
  public Map<String, List<String>> getHeaders() {
    return Collections.unmodifiableMap(response.headers);
  }

  /** Returns the decompressed body, which is empty for a download that is streamed. */
  public byte[] getBody() {
    return body.clone();
  }

  @Override
  public String toString() {
    return "RawReply{status=" + response.status + ", " + body.length + " bytes}";
  }
}
