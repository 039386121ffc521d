package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SessionsTest {
  private static final String OK = ScriptedServer.reply(200, "", "\"given\"");
  private static final CallOptions NONE = CallOptions.none();
  private static final WireMethod<String> OWN = WireMethod.post("own", "1").needsSession().returning(WireType.STRING);
  private static final CallOptions BRIEF = CallOptions.builder().timeout(Duration.ofMillis(100)).build();
  private static final CallOptions PATIENT = CallOptions.builder().timeout(Duration.ofMinutes(1)).build();
  private static final String EXPIRED =
      ScriptedServer.reply(200, "", "{\"code\":21,\"message\":\"\",\"solution\":\"\"}");
  private static final ThreadLocal<String> TENANT = new InheritableThreadLocal<>();
  private static final Parcel PARCEL = Parcel.with(Parcel.WEIGHT, 1);

  private static ClientBuilder<RopClient> forTenants(ScriptedServer server) {
    return server.client().credentialsProvider(() -> AppCredentials.of(TENANT.get(), "secret"));
  }

  private static List<String> identities(ScriptedServer server) {
    return server.requests.stream()
        .map(request -> request.replaceAll("(?s).*appKey=(\\w+).*sessionId=(\\w+).*", "$1 $2"))
        .collect(Collectors.toList());
  }

  @Test
  void eachTenantHasItsOwnSessionEvenWhenAnAsyncCallRenewsIt() throws IOException {
    AtomicInteger asked = new AtomicInteger();
    ExecutorService ofAnotherTenant = Executors.newSingleThreadExecutor();
    try (ScriptedServer server = new ScriptedServer(OK, EXPIRED, OK, OK)) {
      RopClient client = forTenants(server).executor(ofAnotherTenant)
          .sessionProvider(() -> TENANT.get() + asked.incrementAndGet()).build();
      for (String tenant : Arrays.asList("a", "b", "a")) {
        TENANT.set(tenant);
        client.callAsync(OWN, PARCEL, NONE).join();
      }
      assertEquals(Arrays.asList("a a1", "b b2", "b b3", "a a1"), identities(server));
    } finally {
      ofAnotherTenant.shutdown();
    }
  }

  @Test
  void keepsSessionsForTheAppKeysUsedLast() {
    List<String> asked = new CopyOnWriteArrayList<>();
    Transport unplugged = request -> {
      throw new UnsupportedOperationException();
    };
    RopClient client = RopClient.builder(GatewayProfile.rop().build()).url("http://127.0.0.1/").transport(unplugged)
        .credentialsProvider(() -> AppCredentials.of(TENANT.get(), "secret"))
        .sessionProvider(() -> String.valueOf(asked.add(TENANT.get()))).build();
    IntStream.concat(IntStream.range(0, 1024), IntStream.of(0, 1024, 0, 1)).forEach(tenant -> {
      TENANT.set("key" + tenant);
      assertThrows(UnsupportedOperationException.class, () -> client.call(OWN, PARCEL, NONE));
    });
    assertEquals(1026, asked.size());
    assertEquals(Arrays.asList("key1024", "key1"), asked.subList(1024, 1026));
  }

  @Test
  void fixedSessionStaysWithItsAppKey() throws IOException {
    CallOptions asOther = CallOptions.builder().credentials("b", "secret").build();
    try (ScriptedServer server = new ScriptedServer(OK, OK)) {
      RopClient client = forTenants(server).session("mine").build();
      assertThrows(RefusedException.class, () -> client.call(OWN, PARCEL, asOther));
      TENANT.set("a");
      client.call(OWN, PARCEL, NONE);
      TENANT.set("b");
      assertThrows(RefusedException.class, () -> client.call(OWN, PARCEL, NONE));
      client.call(OWN, PARCEL, CallOptions.builder().credentials("a", "secret").build());
      assertEquals(Arrays.asList("a mine", "a mine"), identities(server));
    }
  }

  @Test
  void logonOutlastsTheCallThatAsked() throws IOException {
    CompletableFuture<String> answer = new CompletableFuture<>();
    AtomicInteger asked = new AtomicInteger();
    try (ScriptedServer server = new ScriptedServer(OK)) {
      RopClient client = server.client().sessionProvider(() -> asked.incrementAndGet() + answer.get()).build();
      assertThrows(RefusedException.class, () -> client.call(OWN, PARCEL, BRIEF));
      answer.complete("st");
      client.call(OWN, PARCEL, NONE);
      assertEquals(Arrays.asList("000001 1st"), identities(server));
    }
  }

  @Test
  void patientCallIsNeverLeftWithALogonThatTheClientsTimeOutHasEnded() {
    Transport unplugged = request -> {
      throw new UnsupportedOperationException();
    };
    CallOptions patient = CallOptions.builder().timeout(Duration.ofSeconds(20)).build();
    for (int i = 0; i < 200; i++) {
      RopClient client = RopClient.builder(GatewayProfile.rop().build()).url("http://127.0.0.1/").transport(unplugged)
          .credentials("key", "secret").timeout(Duration.ofNanos(1)).sessionProvider(() -> "given").build();
      assertThrows(UnsupportedOperationException.class, () -> client.call(OWN, PARCEL, patient));
    }
  }

  @Test
  void lateAnswerDoesNotReplaceANewerOne() throws Exception {
    CompletableFuture<String> late = new CompletableFuture<>();
    CompletableFuture<Thread> firstLogon = new CompletableFuture<>();
    try (ScriptedServer server = new ScriptedServer(OK, OK)) {
      RopClient client = server.client().timeout(Duration.ofMillis(500))
          .sessionProvider(() -> firstLogon.complete(Thread.currentThread()) ? late.join() : "newer").build();
      assertThrows(RefusedException.class, () -> client.call(OWN, PARCEL, NONE));
      client.call(OWN, PARCEL, PATIENT);
      late.complete("late");
      firstLogon.get().join();
      client.call(OWN, PARCEL, PATIENT);
      assertEquals(Arrays.asList("000001 newer", "000001 newer"), identities(server));
    }
  }

  @Test
  void providerThatNeedsItsOwnSessionIsRefusedAtOnce() throws IOException {
    try (ScriptedServer server = new ScriptedServer()) {
      AtomicReference<RopClient> client = new AtomicReference<>();
      client.set(server.client().timeout(Duration.ofDays(1))
          .sessionProvider(() -> client.get().callAsync(OWN, PARCEL, NONE).get()).build());
      String message = assertThrows(RefusedException.class, () -> client.get().call(OWN, PARCEL, NONE)).getMessage();
      assertTrue(message.contains("a method that needs the session"), message);
    }
  }

  @Test
  void everyFailedLogonMasksTheOldSession() throws IOException {
    AtomicInteger asked = new AtomicInteger();
    try (ScriptedServer server = new ScriptedServer(EXPIRED)) {
      RopClient client = server.client().sessionProvider(() -> {
        if (asked.incrementAndGet() > 1) {
          throw new IOException("can't refresh sesame with abcdef");
        }
        return "sesame";
      }).build();
      for (int i = 0; i < 2; i++) {
        String message = assertThrows(RefusedException.class, () -> client.call(OWN, PARCEL, NONE)).getMessage();
        assertTrue(message.endsWith("can't refresh *** with ***"), message);
      }
    }
  }

  @Test
  void providerLogsOnThroughTheSameClient() throws IOException {
    try (ScriptedServer server = new ScriptedServer(OK, OK)) {
      AtomicReference<RopClient> client = new AtomicReference<>();
      RawRequest logOn = RawRequest.post("logon").build();
      client.set(server.client().sessionProvider(() -> (String) client.get().call(logOn, NONE)).build());
      client.get().call(OWN, PARCEL, NONE);
      assertFalse(server.requests.remove().contains("sessionId"));
      assertTrue(server.requests.remove().contains("sessionId=given"));
    }
  }

  @Test
  void providerThatHangsIsInterruptedAndAskedAgain() throws Exception {
    CountDownLatch interrupted = new CountDownLatch(1);
    AtomicInteger asked = new AtomicInteger();
    try (ScriptedServer server = new ScriptedServer(OK)) {
      RopClient client = server.client().sessionProvider(() -> {
        try {
          new CountDownLatch(asked.incrementAndGet() == 1 ? 1 : 0).await();
        } finally {
          interrupted.countDown();
        }
        return "late";
      }).timeout(Duration.ofMillis(500)).build();
      String message = assertThrows(RefusedException.class, () -> client.call(OWN, PARCEL, NONE)).getMessage();
      assertTrue(message.endsWith("no answer in 500 ms"), message);
      interrupted.await();
      assertEquals("given", client.call(OWN, PARCEL, PATIENT));
    }
  }

  @Test
  void cancellingTheCallThatAskedLeavesTheAnswerToOthers() throws IOException {
    Cancellation cancellation = new Cancellation();
    CompletableFuture<String> answer = new CompletableFuture<>();
    AtomicInteger asked = new AtomicInteger();
    try (ScriptedServer server = new ScriptedServer(OK)) {
      RopClient client = server.client().sessionProvider(() -> {
        asked.incrementAndGet();
        cancellation.cancel();
        return answer.get();
      }).build();
      RopClient copy = client.withOptions(CallOptions.builder().cancellation(cancellation).build());
      assertThrows(CancellationException.class, () -> copy.call(OWN, PARCEL, NONE));
      answer.complete("shared");
      client.call(OWN, PARCEL, NONE);
      assertTrue(server.requests.remove().contains("sessionId=shared"));
      assertEquals(1, asked.get());
    }
  }
}
