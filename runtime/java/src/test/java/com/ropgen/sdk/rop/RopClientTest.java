package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class RopClientTest {
  private static final String OK = ScriptedServer.reply(200, "", "true");
  private static final RawRequest WRITE = RawRequest.post("order.create").build();
  private static final CallOptions NONE = CallOptions.none();

  @Test
  void sendsTheManualsSignature() throws IOException {
    try (ScriptedServer server = new ScriptedServer(OK)) {
      RawRequest request =
          RawRequest.post("user.create").param("userName", "tomson").param("age", 24).param("sex", 1).build();
      assertEquals(true, server.client().format(Format.XML).build().call(request, CallOptions.ofSession("AAAA")));
      assertTrue(server.requests.remove().endsWith("&sign=8625FD7EEAE1E68203B48C64DE495792BF59E833"));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {302, 307, 401, 407, 408, 421, 503})
  void suppliedClientFollowsNothingUp(int status) throws IOException {
    OkHttpClient eager = new OkHttpClient.Builder().authenticator((route, response) -> response.request()).build();
    String reply = ScriptedServer.reply(status, "Location: /again\r\nRetry-After: 0\r\n", "");
    try (ScriptedServer server = new ScriptedServer(reply, OK)) {
      RopClient client = server.client().transport(new OkHttpTransport(eager)).build();
      assertEquals(status, assertThrows(UnreadableReplyException.class, () -> client.call(WRITE, NONE)).getStatus());
      assertEquals(1, server.requests.size());
    }
  }

  @Test
  void suppliedInterceptorNeitherResendsNorLeaks() throws IOException {
    OkHttpClient retrying = new OkHttpClient.Builder().addInterceptor(chain -> {
      try {
        return chain.proceed(chain.request());
      } catch (IOException first) {
        try {
          return chain.proceed(chain.request());
        } catch (IOException second) {
          throw new IOException("gave up on " + chain.request().url(), second);
        }
      }
    }).build();
    try (ScriptedServer server = new ScriptedServer(ScriptedServer.HANG_UP, OK)) {
      RopClient client = server.client().session("open sesame").transport(new OkHttpTransport(retrying)).build();
      TransportException failure =
          assertThrows(TransportException.class, () -> client.call(RawRequest.get("a").build(), NONE));
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      assertTrue(trace.toString().contains("sessionId=***"));
      assertFalse(trace.toString().contains("sesame"));
      assertTrue(failure.mayHaveRun());
      assertEquals(1, server.requests.size());
    }
  }

  @Test
  void negativeStatusIsTransportFailure() throws IOException {
    try (ScriptedServer server = new ScriptedServer(ScriptedServer.reply(-12, "", "true"))) {
      assertTrue(assertThrows(TransportException.class, () -> server.client().build().call(WRITE, NONE)).mayHaveRun());
    }
  }

  @Test
  void linkageFaultsHideNeitherWriteNorResult() throws IOException {
    OkHttpClient broken = new OkHttpClient.Builder().addInterceptor(chain -> {
      chain.proceed(chain.request()).close();
      throw new NoSuchMethodError("of a tracer");
    }).build();
    try (ScriptedServer server = new ScriptedServer(OK, OK)) {
      RopClient client = server.client().transport(new OkHttpTransport(broken)).build();
      assertTrue(assertThrows(TransportException.class, () -> client.call(WRITE, NONE)).mayHaveRun());
      assertEquals(true, server.client().observer(attempt -> {
        throw new NoClassDefFoundError("of a logger");
      }).build().call(WRITE, NONE));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {
    "Mon, 05 Jan 2060 08:49:37 GMT", "Monday, 05-Jan-60 08:49:37 GMT", "Mon Jan  5 08:49:37 2060",
  })
  void readsRetryAfterInEachFormOfDate(String date) throws IOException {
    try (ScriptedServer server = new ScriptedServer(ScriptedServer.reply(429, "Retry-After: " + date + "\r\n", ""))) {
      Instant before = Instant.now();
      Duration wait = assertThrows(RopException.class, () -> server.client().build().call(WRITE, NONE)).getRetryAfter();
      Instant end = Instant.parse("2060-01-05T08:49:37Z");
      assertFalse(before.plus(wait).isAfter(end) || Instant.now().plus(wait).isBefore(end), wait.toString());
    }
  }

  @Test
  void refusesQueryThatDecodingWouldChange() {
    assertThrows(RefusedException.class, () -> new Endpoint("http://127.0.0.1/?shop=%C4%E3"));
    assertEquals("你" + Text.REPLACEMENT, new Endpoint("http://127.0.0.1/?shop=%E4%BD%A0%ef%bf%bd").query.get(0).text);
  }

  @Test
  void cancellingTheFutureEndsTheCall() throws Exception {
    try (ScriptedServer server = new ScriptedServer(ScriptedServer.SILENCE)) {
      CompletableFuture<Attempt> seen = new CompletableFuture<>();
      RopClient client = server.client().timeout(Duration.ofDays(1)).retries(2).observer(seen::complete).build();
      CompletableFuture<Object> future = client.callAsync(RawRequest.get("a").build(), NONE);
      server.requests.take();
      future.cancel(true);
      assertInstanceOf(CancellationException.class, seen.get().getFailure());
      assertFalse(seen.get().willRetry());
    }
  }

  @Test
  void streamsAnUploadFromItsPath(@TempDir Path folder) throws IOException {
    byte[] content = new byte[20_000];
    new Random(3).nextBytes(content);
    Path file = Files.write(folder.resolve("photo.png"), content);
    try (ScriptedServer server = new ScriptedServer(OK)) {
      RopClient client = server.client().build();
      RawRequest request = RawRequest.post("a").param("photo", Upload.of(file)).build();
      client.call(request, NONE);
      String value = URLEncoder.encode("png@" + Base64.getEncoder().encodeToString(content), "UTF-8");
      assertTrue(server.requests.remove().contains("&photo=" + value + "&sign="));
      Files.delete(file);
      assertThrows(RefusedException.class, () -> client.call(request, NONE));
    }
  }

  @Test
  void savesOnlyAWholeDownload(@TempDir Path folder) throws IOException {
    String whole = ScriptedServer.reply(200, "Content-Type: application/zip\r\n", "content");
    Path file = folder.resolve("report.zip");
    try (ScriptedServer server = new ScriptedServer(whole, whole.replace("content", "cut"))) {
      RopClient client = server.client().build();
      WireMethod<Download> method = WireMethod.get("a", "1").download();
      assertEquals(7, client.call(method, WRITE.params, NONE).saveTo(file));
      Download cut = client.call(method, WRITE.params, NONE);
      server.closeConnections();
      assertInstanceOf(TransportException.class, assertThrows(IOException.class, () -> cut.saveTo(file)).getCause());
      assertEquals(Collections.singletonList("content"), Files.readAllLines(file));
      assertArrayEquals(new String[] {"report.zip"}, folder.toFile().list());
    }
  }
}
