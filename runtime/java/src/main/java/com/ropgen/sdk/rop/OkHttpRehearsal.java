package com.ropgen.sdk.rop;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Proxy;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.zip.GZIPOutputStream;
import okhttp3.ConnectionSpec;
import okhttp3.OkHttpClient;

/** Puts one POST through OkHttp, in memory, so that all that it needs to read a reply has been linked. */
final class OkHttpRehearsal extends OkHttpConnections.UnconnectedSockets {
  private static volatile boolean passed;

  private OkHttpRehearsal() {}

  static void runOnce() {
    if (passed) {
      return;
    }
    OkHttpClient offline = new OkHttpClient.Builder()
        .socketFactory(new OkHttpRehearsal())
        .proxy(Proxy.NO_PROXY)
        .connectionSpecs(Collections.singletonList(ConnectionSpec.CLEARTEXT))
        .build();
    try {
      Body form = Body.form(Collections.singletonList(new Param("a", "b", true, false)));
      HttpRequest request = new HttpRequest("", "http://127.0.0.1/", Collections.emptyMap(), form);
      try (InputStream body = new OkHttpTransport(offline).prepare(request).execute().body) {
        Streams.copy(body, new ByteArrayOutputStream());
      }
    } catch (IOException ignored) {
      // A policy against plain HTTP, or an interrupt, says nothing of the libraries.
      return;
    }
    passed = true;
  }

  @Override
  public Socket createSocket() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write('1');
    }
    String reply = "HTTP/1.1 200 OK\r\nConnection: close\r\nContent-Encoding: gzip\r\n"
        + "Transfer-Encoding: chunked\r\n\r\n"
        + Integer.toHexString(zipped.size()) + "\r\n" + zipped.toString("ISO-8859-1") + "\r\n0\r\n\r\n";
    return new Socket() {
      @Override
      public void connect(SocketAddress address, int timeout) {}

      @Override
      public InputStream getInputStream() {
        return new ByteArrayInputStream(reply.getBytes(StandardCharsets.ISO_8859_1));
      }

      @Override
      public OutputStream getOutputStream() {
        return new ByteArrayOutputStream();
      }
    };
  }
}
