package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import javax.net.ServerSocketFactory;
import javax.net.SocketFactory;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import okhttp3.Call;
import okhttp3.Connection;
import okhttp3.EventListener;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(60)
class ConnectionsTest {
  private static final String OK = ScriptedServer.reply(200, "", "true");
  private static final RawRequest WRITE = RawRequest.post("order.create").build();
  private static final CallOptions NONE = CallOptions.none();
  private static final String PASSWORD = "for tests";

  private static SSLContext tls;
  private static X509TrustManager trust;

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("keys.p12");
    assertEquals(0, new ProcessBuilder(System.getProperty("java.home") + "/bin/keytool", "-J-XX:TieredStopAtLevel=1",
        "-genkeypair", "-keyalg", "EC", "-dname", "CN=gateway", "-ext", "san=ip:127.0.0.1", "-storetype", "PKCS12",
        "-keystore", file.toString(), "-storepass", PASSWORD).start().waitFor());
    KeyStore store = KeyStore.getInstance("PKCS12");
    try (InputStream in = Files.newInputStream(file)) {
      store.load(in, PASSWORD.toCharArray());
    }
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, PASSWORD.toCharArray());
    TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
    trusted.init(store);
    trust = (X509TrustManager) trusted.getTrustManagers()[0];
    tls = SSLContext.getInstance("TLS");
    tls.init(keys.getKeyManagers(), trusted.getTrustManagers(), null);
  }

  private static OkHttpClient.Builder trusting(OkHttpClient base) {
    return base.newBuilder().sslSocketFactory(tls.getSocketFactory(), trust);
  }

  @ParameterizedTest
  @CsvSource({
    "own, false", "own, true", "own before Java 13, false", "own before Java 13, true", "supplied, false",
    "supplied, true",
  })
  void writesKeepALiveConnectionAndLeaveAClosedOne(String kind, boolean secure) throws Exception {
    OkHttpClient base = kind.equals("supplied") ? new OkHttpClient() : OkHttpConnections.newClient();
    OkHttpClient http = trusting(base)
        .socketFactory(kind.equals("own") ? base.socketFactory() : SocketFactory.getDefault())
        .addNetworkInterceptor(chain -> {
          assertEquals(kind.equals("own"), chain.connection().socket().getChannel() != null);
          return chain.proceed(chain.request());
        }).build();
    ServerSocketFactory sockets = secure ? tls.getServerSocketFactory() : ServerSocketFactory.getDefault();
    try (ScriptedServer server = new ScriptedServer(sockets, OK, OK, OK, ScriptedServer.HANG_UP, OK)) {
      RopClient client = server.client().transport(new OkHttpTransport(http)).build();
      client.call(WRITE, NONE);
      Thread.sleep(5);
      client.call(WRITE, NONE);
      assertEquals(1, server.connections.size());
      server.closeConnections();
      Thread.sleep(100);
      assertEquals(true, client.call(WRITE, NONE));
      assertTrue(assertThrows(TransportException.class, () -> client.call(WRITE, NONE)).mayHaveRun());
      assertEquals(2, server.connections.size());
      assertEquals(4, server.requests.size());
      server.requests.forEach(request -> assertTrue(request.matches("(?s)POST .*method=order.create.*"), request));
    }
  }

  @Test
  void writeSucceedsAfterAProxyClosesItsConnection() throws Exception {
    try (ScriptedServer server = new ScriptedServer(OK, OK)) {
      OkHttpClient http = OkHttpConnections.newClient().newBuilder().proxy(server.asProxy()).build();
      RopClient client = server.client().transport(new OkHttpTransport(http)).build();
      client.call(WRITE, NONE);
      server.closeConnections();
      Thread.sleep(100);
      assertEquals(true, client.call(WRITE, NONE));
      assertEquals(2, server.requests.size());
      server.requests.forEach(request -> assertTrue(request.startsWith("POST http://"), request));
    }
  }

  @Test
  void readsGzipWithALongExtraFieldAndKeepsTheConnection() throws IOException {
    try (ScriptedServer server = new ScriptedServer(ScriptedServer.gzipWithLongHeader("7"), OK)) {
      RopClient client = server.client().build();
      assertEquals("7", client.call(WRITE, NONE).toString());
      assertEquals(true, client.call(WRITE, NONE));
      assertEquals(1, server.connections.size());
    }
  }

  @Test
  void stalledDownloadCanBeClosed() throws IOException {
    String stalled = ScriptedServer.reply(200, "Content-Type: application/zip\r\n", "abc").replace("abc", "a");
    try (ScriptedServer server = new ScriptedServer(tls.getServerSocketFactory(), stalled, OK)) {
      OkHttpClient http = trusting(OkHttpConnections.newClient()).build();
      RopClient client = server.client().transport(new OkHttpTransport(http)).build();
      try (Download download = client.call(WireMethod.get("a", "1").download(), WRITE.params, NONE)) {
        assertEquals('a', download.read());
      }
      assertEquals(true, client.call(WRITE, NONE));
    }
  }

  @Test
  void interruptEndsOneCallAndSparesTheNext() throws IOException, InterruptedException {
    try (ScriptedServer server = new ScriptedServer(ScriptedServer.SILENCE, OK)) {
      RopClient client = server.client().retries(2).build();
      FutureTask<Object> call = new FutureTask<>(() -> client.call(WRITE, NONE));
      Thread caller = new Thread(call);
      caller.start();
      server.requests.take();
      caller.interrupt();
      assertEquals(CancellationException.class, assertThrows(Exception.class, call::get).getCause().getClass());
      assertEquals(true, client.call(WRITE, NONE));
      assertEquals(1, server.requests.size());
    }
  }

  @Test
  void cancellingJustAfterConnectingLeavesNoDeadConnectionInThePool() throws IOException {
    Cancellation cancellation = new Cancellation();
    OkHttpClient http = OkHttpConnections.newClient().newBuilder().eventListener(new EventListener() {
      @Override
      public void connectionAcquired(Call call, Connection connection) {
        cancellation.cancel();
      }
    }).build();
    assertOnlyTheCancelledCallFails(http, cancellation);
  }

  @Test
  void cancellingJustBeforeTheSocketExistsSendsNothing() throws IOException {
    Cancellation cancellation = new Cancellation();
    SocketFactory cancelling = new OkHttpConnections.ChannelSockets() {
      @Override
      public Socket createSocket() {
        cancellation.cancel();
        return new Socket();
      }
    };
    assertOnlyTheCancelledCallFails(new OkHttpClient.Builder().socketFactory(cancelling).build(), cancellation);
  }

  private static void assertOnlyTheCancelledCallFails(OkHttpClient http, Cancellation cancellation) throws IOException {
    try (ScriptedServer server = new ScriptedServer(OK, OK)) {
      RopClient client = server.client().transport(new OkHttpTransport(http)).build();
      CallOptions cancellable = CallOptions.builder().cancellation(cancellation).build();
      assertThrows(CancellationException.class, () -> client.call(WRITE, cancellable));
      assertEquals(true, client.call(WRITE, NONE));
      assertEquals(1, server.requests.size());
    }
  }
}
