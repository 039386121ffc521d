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

/** Finds the kept-alive connections that a server has closed, and makes ones on which that takes no wait. */
final class OkHttpConnections {
  private static final int IDLE_CONNECTIONS = 64;
  private static final int IDLE_SECONDS = 60;
  /** Without a channel a probe takes a millisecond, which a connection in constant use is spared. */
  private static final long WAIT_AFTER_NANOS = TimeUnit.MILLISECONDS.toNanos(1);
  /** Before Java 13, a read from a channel's socket locks out writes, so closing a stalled TLS reply would hang. */
  private static final boolean HAS_SOUND_CHANNELS =
      System.getProperty("java.specification.version", "").matches("1[3-9]|[2-9]\\d");
  private static final Map<Connection, Long> LAST_USED = Collections.synchronizedMap(new WeakHashMap<>());

  private OkHttpConnections() {}

  /** Returns a client for {@link OkHttpTransport} alone, since it leaves all probing to {@link #isStale}. */
  static OkHttpClient newClient() {
    OkHttpClient.Builder builder = new OkHttpClient.Builder()
        .connectionPool(new ConnectionPool(IDLE_CONNECTIONS, IDLE_SECONDS, TimeUnit.SECONDS))
        // With HTTP/2, one broken connection would leave every write on it in doubt.
        .protocols(Collections.singletonList(Protocol.HTTP_1_1))
        .socketFactory(HAS_SOUND_CHANNELS ? new ChannelSockets() : SocketFactory.getDefault())
        // OkHttp 3 waits a millisecond on a kept-alive connection before all but a GET, so it picks one for a GET.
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
   * seconds. A new one is passed over, since it may hold the last of a TLS handshake.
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
          : System.nanoTime() - lastUsed >= WAIT_AFTER_NANOS && becomesReadable(connection.socket());
    } catch (IOException e) {
      return true;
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
  private static final class ChannelSockets extends SocketFactory {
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
