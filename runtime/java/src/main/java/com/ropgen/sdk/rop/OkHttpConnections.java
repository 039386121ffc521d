package com.ropgen.sdk.rop;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import javax.net.SocketFactory;
import okhttp3.Connection;
import okhttp3.ConnectionPool;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.Response;

/** Tells whether a server has closed a kept-alive connection, so that a write is never lost on a dead one. */
final class OkHttpConnections {
  private static final int IDLE_CONNECTIONS = 64;
  private static final int IDLE_SECONDS = 60;
  /** Probing a socket that has no channel takes a millisecond, so one that was used this recently is not probed. */
  private static final long RECENT_USE_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  /** Before Java 13, a read from a channel's socket locks out writes, so closing a stalled TLS reply would hang. */
  private static final boolean CHANNELS_ARE_SAFE =
      System.getProperty("java.specification.version", "").matches("1[3-9]|[2-9]\\d");
  private static final Map<Connection, Long> LAST_USED = Collections.synchronizedMap(new WeakHashMap<>());

  private OkHttpConnections() {}

  /** Returns a client for {@link OkHttpTransport} alone, since it leaves all probing to {@link #isStale}. */
  static OkHttpClient newClient() {
    OkHttpClient.Builder builder = new OkHttpClient.Builder()
        .connectionPool(new ConnectionPool(IDLE_CONNECTIONS, IDLE_SECONDS, TimeUnit.SECONDS))
        // With HTTP/2, one broken connection would leave every write on it in doubt.
        .protocols(Collections.singletonList(Protocol.HTTP_1_1))
        .socketFactory(CHANNELS_ARE_SAFE ? new ChannelSockets() : SocketFactory.getDefault())
        // OkHttp 3 spends a millisecond on its own probe before any request but a GET. So the request poses as a GET
        // until it has a connection, and restoreBody then puts it right.
        .addInterceptor(chain -> chain.proceed(chain.request().newBuilder().get().build()));
    builder.networkInterceptors().add(0, OkHttpConnections::restoreBody);
    return builder.build();
  }

  private static Response restoreBody(Interceptor.Chain chain) throws IOException {
    Request original = chain.call().request();
    return chain.proceed(original.body() == null ? chain.request() : chain.request().newBuilder()
        .method(original.method(), original.body())
        .header("Content-Type", original.body().contentType().toString())
        .header("Content-Length", Long.toString(original.body().contentLength()))
        .build());
  }

  static void noteUse(Connection connection) {
    LAST_USED.put(connection, System.nanoTime());
  }

  /**
   * Reports whether a connection has ended, or holds bytes that nobody asked for. OkHttp 4 looks only after ten idle
   * seconds. A new connection is not probed, since it may hold the last of a TLS handshake.
   */
  static boolean isStale(Connection connection) {
    Long lastUsed = LAST_USED.get(connection);
    if (lastUsed == null || connection.protocol() != Protocol.HTTP_1_1) {
      return false;
    }
    // A TLS socket gives the channel beneath it. There is none through SOCKS, or on most supplied clients.
    SocketChannel channel = connection.socket().getChannel();
    try {
      return channel != null && channel.isConnected()
          ? isReadable(channel)
          : System.nanoTime() - lastUsed >= RECENT_USE_NANOS && becomesReadable(connection.socket());
    } catch (IOException e) {
      return true;
    }
  }

  /**
   * Stops the reuse of a call's connection, for which OkHttp has no public method. Version 3.14 would pool a new
   * connection that a cancellation has closed, and every later call would retry on it without end.
   */
  static void retire(Interceptor.Chain chain) {
    try {
      Object transmitter = chain.getClass().getMethod("transmitter").invoke(chain);
      Object connection = transmitter.getClass().getField("connection").get(transmitter);
      if (connection != null) {
        connection.getClass().getMethod("noNewExchanges").invoke(connection);
      }
    } catch (ReflectiveOperationException ignored) {
      // Other versions have neither these members nor the fault.
    }
  }

  private static boolean isReadable(SocketChannel channel) throws IOException {
    channel.configureBlocking(false);
    int count = channel.read(ByteBuffer.allocate(1));
    channel.configureBlocking(true);
    return count != 0;
  }

  private static boolean becomesReadable(Socket socket) throws IOException {
    socket.setSoTimeout(1);
    try {
      socket.getInputStream().read();
      return true;
    } catch (SocketTimeoutException e) {
      socket.setSoTimeout(0);
      return false;
    }
  }

  /** Makes sockets that have channels. OkHttp connects its sockets itself, and so calls only the first method. */
  static class ChannelSockets extends SocketFactory {
    @Override
    public Socket createSocket() throws IOException {
      return SocketChannel.open().socket();
    }

    @Override
    public Socket createSocket(String host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress localHost, int localPort) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress localHost, int localPort) {
      throw new UnsupportedOperationException();
    }
  }
}
