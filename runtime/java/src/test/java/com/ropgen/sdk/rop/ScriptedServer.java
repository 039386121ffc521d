package com.ropgen.sdk.rop;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.zip.GZIPOutputStream;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLServerSocket;

/** A server on loopback that answers each request with the next of its replies. */
final class ScriptedServer implements Closeable {
  /** Closes the connection in place of a reply. */
  static final String HANG_UP = "hang up";
  /** Never replies. */
  static final String SILENCE = "silence";

  /** The request line and body of each arrival. */
  final BlockingQueue<String> requests = new LinkedBlockingQueue<>();
  final List<Socket> connections = new CopyOnWriteArrayList<>();
  private final ServerSocket listener;
  private final BlockingQueue<String> replies;

  ScriptedServer(String... replies) throws IOException {
    this(ServerSocketFactory.getDefault(), replies);
  }

  ScriptedServer(ServerSocketFactory sockets, String... replies) throws IOException {
    listener = sockets.createServerSocket(0, 0, InetAddress.getByName("127.0.0.1"));
    this.replies = new LinkedBlockingQueue<>(Arrays.asList(replies));
    new Thread(this::accept).start();
  }

  static String reply(int status, String headers, String body) {
    return "HTTP/1.1 " + status + " X\r\n" + headers + "Content-Length: " + body.length() + "\r\n\r\n" + body;
  }

  /** Returns a reply in valid gzip, whose header has an extra field too long for a signed 16-bit length. */
  static String gzipWithLongHeader(String body) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(zipped)) {
      out.write(body.getBytes(StandardCharsets.UTF_8));
    }
    StringBuilder bytes = new StringBuilder(zipped.toString("ISO-8859-1"));
    bytes.setCharAt(3, (char) 4);
    bytes.insert(10, new char[] {0, 0x80}).insert(12, new char[0x8000]);
    return reply(200, "Content-Encoding: gzip\r\n", bytes.toString());
  }

  ClientBuilder<RopClient> client() {
    String scheme = listener instanceof SSLServerSocket ? "https" : "http";
    return RopClient.builder(GatewayProfile.rop().build())
        .url(scheme + "://127.0.0.1:" + listener.getLocalPort() + "/router")
        .credentials("000001", "abcdef")
        .retries(0);
  }

  Proxy asProxy() {
    return new Proxy(Proxy.Type.HTTP, listener.getLocalSocketAddress());
  }

  void closeConnections() {
    connections.forEach(Streams::closeQuietly);
  }

  @Override
  public void close() throws IOException {
    listener.close();
    closeConnections();
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = listener.accept();
        connections.add(socket);
        new Thread(() -> serve(socket)).start();
      }
    } catch (IOException ignored) {
      // The test has closed the server.
    }
  }

  private void serve(Socket socket) {
    try (Socket open = socket) {
      BufferedReader in = new BufferedReader(new InputStreamReader(open.getInputStream(), StandardCharsets.US_ASCII));
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        requests.add(line + "\n" + readBody(in));
        String reply = replies.poll();
        if (reply == null || reply.equals(HANG_UP)) {
          return;
        }
        if (!reply.equals(SILENCE)) {
          open.getOutputStream().write(reply.getBytes(StandardCharsets.ISO_8859_1));
        }
      }
    } catch (IOException ignored) {
      // The test or the client has closed the connection.
    }
  }

  private static String readBody(BufferedReader in) throws IOException {
    int length = 0;
    for (String header = in.readLine(); !Text.isEmpty(header); header = in.readLine()) {
      if (header.startsWith("Content-Length: ")) {
        length = Integer.parseInt(header.substring("Content-Length: ".length()));
      }
    }
    StringBuilder body = new StringBuilder();
    while (body.length() < length) {
      body.append((char) in.read());
    }
    return body.toString();
  }
}
