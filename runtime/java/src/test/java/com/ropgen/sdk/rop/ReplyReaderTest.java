package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReplyReaderTest {
  private static final GatewayProfile ROP = GatewayProfile.rop().build();

  private static Object read(WireType<?> type, String body) {
    Settings settings = new Settings(ROP);
    settings.endpoint = new Endpoint("http://127.0.0.1/");
    settings.secret = "abcdefgh";
    Redactor redactor =
        new Redactor(settings.with(CallOptions.ofSession("efgh ijkl")), Parcel.with(Parcel.PASSWORD, "p<w"));
    WireMethod<?> method = WireMethod.post("a", "1").returning(type);
    return new ReplyReader(method, settings, () -> redactor, 200, body.getBytes(StandardCharsets.UTF_8)).read("");
  }

  @Test
  void leavesAnElementToTheFieldOfItsName() {
    assertEquals(Parcel.with(Parcel.WEIGHT, 3), read(Parcel.TYPE, "<parcel><weight>3</weight></parcel>"));
  }

  @Test
  void mendsSurrogatesOutsideCdataOnly() {
    assertEquals("😀&#55357;&#56832;", read(WireType.STRING, "<a>&#55357;&#56832;<![CDATA[&#55357;&#56832;]]></a>"));
  }

  @Test
  void replacesHalfOfSurrogatePair() {
    assertEquals(Text.REPLACEMENT + "😀", read(WireType.STRING, "<a>&#55357;&#55357;&#56832;</a>"));
    assertEquals(Text.REPLACEMENT + "😀\\ud83d", read(WireType.STRING, "\"\\ud83d\\ud83d\\ude00\\\\ud83d\""));
  }

  @Test
  void readsWhatParsersRefuseByDefault() {
    String entities = String.join("", Collections.nCopies(120_000, "&amp;"));
    assertEquals(120_000, read(WireType.STRING, "<a>" + entities + "</a>").toString().length());
    String deep = String.join("", Collections.nCopies(200, "<a>")) + String.join("", Collections.nCopies(200, "</a>"));
    assertTrue(read(WireType.ANY, deep) instanceof Map);
    assertThrows(UnreadableReplyException.class, () -> read(WireType.ANY, "<a>" + deep + "</a>"));
  }

  @Test
  void readsLongStringsNumbersAndNames() {
    String name = String.join("", Collections.nCopies(60_000, "n"));
    String digits = String.join("", Collections.nCopies(2000, "7"));
    Map<?, ?> members = (Map<?, ?>) read(WireType.ANY, "{\"" + name + "\":" + digits + "}");
    assertEquals(digits, members.get(name).toString());
    String text = String.join("", Collections.nCopies(350, name));
    assertEquals(21_000_000, read(WireType.STRING, "\"" + text + "\"").toString().length());
  }

  @Test
  void quotesNoPasswordOfTheResult() {
    String cutOff = "{\"weight\":1,\"password\":\"newSecret\"";
    assertEquals("unreadable reply (HTTP 200): the body is not valid JSON: {\"weight\":1,\"",
        assertThrows(UnreadableReplyException.class, () -> read(Parcel.TYPE, cutOff)).getMessage());
  }

  @Test
  void masksOverlappingAndEncodedSecrets() {
    String body = "{\"code\":25,\"solution\":\"\",\"message\":\"abcdefgh ijkl, efgh+ijkl, p&lt;w\"}";
    GatewayException error = assertThrows(GatewayException.class, () -> read(Parcel.TYPE, body));
    assertEquals("gateway error 25: ***, ***, ***", error.getMessage());
    assertEquals("25", error.getCode());
    assertEquals(body, error.getBody());
  }

  @Test
  void damagedRepliesFailOnlyAsTheSdksOwnErrors() {
    Random random = new Random(2);
    String alphabet = "<>/{}[]\":,&#;=!?-e0 x\\";
    List<String> samples = Arrays.asList(
        "{\"weights\":[1,2.0,\"3\"],\"inner\":{\"label\":\"AQ==\",\"weight\":1e1},\"password\":null}",
        "<?xml version=\"1.0\"?><p weight=\"1\"><weights><weight>&#49;</weight></weights><inner xsi:nil=\"1\"/></p>",
        "<error code=\"9\"><subErrors><subError code=\"a\"><message>m</message></subError></subErrors></error>");
    int failures = 0;
    for (int i = 0; i < 3000; i++) {
      StringBuilder body = new StringBuilder(samples.get(i % samples.size()));
      int at = random.nextInt(body.length());
      body.replace(at, at + random.nextInt(4), "" + alphabet.charAt(random.nextInt(alphabet.length())));
      try {
        read(i % 2 == 0 ? Parcel.TYPE : WireType.mapOf(WireType.ANY), body.toString());
      } catch (RopException e) {
        failures++;
      }
    }
    assertTrue(failures > 0 && failures < 3000);
  }
}
