package com.ropgen.sdk.rop;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** What a {@link Transport} received. */
public final class HttpResponse {
  final int status;
  final Map<String, List<String>> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  final InputStream body;

  /** Takes over the body, which the client reads and closes. */
  public HttpResponse(int status, Map<String, List<String>> headers, InputStream body) {
    this.status = status;
    this.body = Objects.requireNonNull(body, "body");
    headers.forEach((name, values) -> {
      // HttpURLConnection lists the status line under null.
      if (name != null) {
        this.headers.put(name, values);
      }
    });
  }

  String contentType() {
    return header("Content-Type");
  }

  String header(String name) {
    List<String> values = headers.get(name);
    return values == null || values.isEmpty() ? "" : values.get(0);
  }
}
