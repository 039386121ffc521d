package com.ropgen.sdk.rop;

import java.io.IOException;

/**
 * Carries requests over HTTP. The default is {@link OkHttpTransport}.
 *
 * <p>An implementation is shared between threads. It sends each request at most once, follows no redirect, uses no
 * cache, verifies TLS, sends {@link HttpRequest#getHeaders}, and undoes any compression as a stream. The client sees
 * to time-outs, retries and the size of replies.
 */
public interface Transport {
  /** Returns an exchange that has not yet started. */
  Exchange prepare(HttpRequest request);

  /** One request and its response. */
  interface Exchange {
    /** Sends the request and waits for the response's headers. */
    HttpResponse execute() throws IOException;

    /** Makes the exchange fail soon, at whatever stage it is, reading the body included. Any thread may call it. */
    void cancel();

    /** Returns false only if it is certain that none of the request was written, so that any call may be retried. */
    boolean mayHaveBeenSent();
  }
}
