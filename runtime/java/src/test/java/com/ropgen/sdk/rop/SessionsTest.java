package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class SessionsTest {
  private static final String OK = ScriptedServer.reply(200, "", "\"given\"");
  private static final CallOptions NONE = CallOptions.none();
  private static final WireMethod<String> OWN = WireMethod.post("own", "1").needsSession().returning(WireType.STRING);
  private static final Parcel PARCEL = Parcel.with(Parcel.WEIGHT, 1);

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
  void providerThatHangsIsAskedAgainByTheNextCall() throws IOException {
    AtomicInteger asked = new AtomicInteger();
    try (ScriptedServer server = new ScriptedServer(OK)) {
      RopClient client = server.client().sessionProvider(() -> {
        new CountDownLatch(asked.incrementAndGet() == 1 ? 1 : 0).await();
        return "late";
      }).build();
      CallOptions brief = CallOptions.builder().timeout(Duration.ofMillis(500)).build();
      String message = assertThrows(RefusedException.class, () -> client.call(OWN, PARCEL, brief)).getMessage();
      assertTrue(message.endsWith("no answer in 500 ms"), message);
      assertEquals("given", client.call(OWN, PARCEL, NONE));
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
