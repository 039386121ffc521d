package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(60)
class AsyncTest {
  private static final int MORE_THAN_THE_THREADS = 70;
  private static final String OK = ScriptedServer.reply(200, "", "\"given\"");
  private static final RawRequest READ = RawRequest.get("order.get").build();
  private static final RawRequest WRITE = RawRequest.post("order.create").build();
  private static final CallOptions NONE = CallOptions.none();

  private static ScriptedServer repeating(String reply, int times, String last) throws IOException {
    List<String> replies = new ArrayList<>(Collections.nCopies(times, reply));
    replies.add(last);
    return new ScriptedServer(replies.toArray(new String[0]));
  }

  /** Starts calls that last until they are cancelled, and returns once that many requests have arrived. */
  private static Cancellation occupy(ScriptedServer server, RopClient client, int calls) throws InterruptedException {
    Cancellation cancellation = new Cancellation();
    for (int i = 0; i < calls; i++) {
      client.callAsync(READ, CallOptions.builder().cancellation(cancellation).build());
      assertNotNull(server.requests.poll(20, TimeUnit.SECONDS), "call " + i + " got no thread");
    }
    return cancellation;
  }

  @Test
  void waitsForRetriesHoldNoThread() throws Exception {
    String busy = ScriptedServer.reply(429, "Retry-After: 59\r\n", "");
    try (ScriptedServer server = repeating(busy, MORE_THAN_THE_THREADS, OK)) {
      RopClient client = server.client().retries(1).timeout(Duration.ofDays(1)).build();
      Cancellation waiting = occupy(server, client, MORE_THAN_THE_THREADS);
      assertEquals("given", client.callAsync(WRITE, NONE).join());
      waiting.cancel();
    }
  }

  @Test
  void busyClientRefusesItsOwnLateCallAndDelaysNoOther() throws Exception {
    try (ScriptedServer server = repeating(ScriptedServer.SILENCE, 64, OK)) {
      RopClient client = server.client().timeout(Duration.ofDays(1)).build();
      Cancellation hanging = occupy(server, client, 64);
      try {
        Future<Object> late = client.callAsync(WRITE, CallOptions.builder().timeout(Duration.ofMillis(50)).build());
        assertInstanceOf(RefusedException.class,
            assertThrows(ExecutionException.class, () -> late.get(20, TimeUnit.SECONDS)).getCause());
        assertEquals("given", server.client().build().callAsync(READ, NONE).get(20, TimeUnit.SECONDS));
      } finally {
        hanging.cancel();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void queuedCallIsNeverSentOnceItHasEnded(boolean cancelled) throws Exception {
    List<Runnable> queue = new ArrayList<>();
    try (ScriptedServer server = new ScriptedServer(OK)) {
      Future<Object> call = server.client().executor(queue::add).timeout(Duration.ofMillis(cancelled ? 60_000 : 50))
          .build().callAsync(WRITE, NONE);
      if (cancelled) {
        call.cancel(false);
      } else {
        assertThrows(ExecutionException.class, () -> call.get(20, TimeUnit.SECONDS));
      }
      queue.get(0).run();
      assertEquals(0, server.connections.size());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void providerLogsOnAsynchronouslyWhileManyCallsWait(boolean ownExecutor) throws IOException {
    WireMethod<String> method = WireMethod.post("own", "1").needsSession().returning(WireType.STRING);
    CountDownLatch allStarted = new CountDownLatch(1);
    AtomicReference<RopClient> client = new AtomicReference<>();
    ExecutorService executor = Executors.newSingleThreadExecutor();
    try (ScriptedServer server = repeating(OK, MORE_THAN_THE_THREADS, OK)) {
      ClientBuilder<RopClient> builder = server.client().sessionProvider(() -> {
        allStarted.await();
        return (String) client.get().callAsync(READ, NONE).get();
      });
      client.set((ownExecutor ? builder.executor(executor) : builder).build());
      List<CompletableFuture<String>> calls = new ArrayList<>();
      for (int i = 0; i < MORE_THAN_THE_THREADS; i++) {
        calls.add(client.get().callAsync(method, WRITE.params, NONE));
      }
      allStarted.countDown();
      calls.forEach(call -> assertEquals("given", call.join()));
      assertEquals(MORE_THAN_THE_THREADS + 1, server.requests.size());
    } finally {
      executor.shutdownNow();
    }
  }

  @Test
  void credentialsComeFromTheCallersThread() throws IOException {
    ThreadLocal<String> tenant = new ThreadLocal<>();
    tenant.set("north");
    try (ScriptedServer server = new ScriptedServer(OK)) {
      server.client().credentialsProvider(() -> AppCredentials.of(tenant.get(), "secret")).build()
          .callAsync(WRITE, NONE).join();
      assertTrue(server.requests.remove().contains("appKey=north"));
    }
  }
}
