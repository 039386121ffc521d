import com.ropgen.sdk.Webhooks;
import com.ropgen.sdk.rop.Digest;
import com.ropgen.sdk.rop.GatewayProfile;
import com.ropgen.sdk.rop.WebhookAck;
import com.ropgen.sdk.rop.WebhookBuilder;
import com.ropgen.sdk.rop.WebhookEvent;
import com.ropgen.sdk.rop.WebhookException;
import com.ropgen.sdk.rop.WebhookOption;
import com.ropgen.sdk.rop.WebhookPart;
import com.ropgen.sdk.rop.WebhookReceiver;
import com.ropgen.sdk.rop.WebhookRules;
import java.io.IOException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Answers a parse command. The toolchain leaves this class out for an SDK that has no events. */
final class Notifications implements Function<Map<String, Object>, Map<String, Object>> {
  @Override
  public Map<String, Object> apply(Map<String, Object> command) {
    try {
      return parse(command);
    } catch (IOException | ReflectiveOperationException | RuntimeException e) {
      Map<String, Object> error = Outcomes.failure(e);
      if (e instanceof WebhookException) {
        error.put("kind", "webhook");
      }
      return Collections.singletonMap("error", error);
    }
  }

  private static Map<String, Object> parse(Map<String, Object> command)
      throws IOException, ReflectiveOperationException {
    Map<String, Object> config = Json.object(command.get("config"));
    String url = (String) command.get("url");
    byte[] body = Base64.getDecoder().decode((String) command.get("body"));
    Map<String, List<String>> headers = new LinkedHashMap<>();
    for (Object each : Json.array(command.get("headers"))) {
      List<?> header = Json.array(each);
      headers.computeIfAbsent((String) header.get(0), name -> new ArrayList<>()).add((String) header.get(1));
    }
    if (command.get("rules") == null) {
      Webhooks webhooks = build(Webhooks.builder(), config);
      List<WebhookEvent> events = webhooks.parse(url, headers, body);
      return answer(events, webhooks.ack(events), webhooks);
    }
    WebhookRules rules = rules(Json.object(command.get("rules")));
    WebhookReceiver receiver = build(new WebhookBuilder<>(rules, Function.identity()), config);
    List<WebhookEvent> events = receiver.parse(url, headers, body);
    return answer(events, receiver.ack(events), receiver);
  }

  private static <W> W build(WebhookBuilder<W> builder, Map<String, Object> config) {
    if (config.get("appKey") != null) {
      builder.appKey((String) config.get("appKey"));
    }
    if (config.get("secret") != null) {
      builder.secret((String) config.get("secret"));
    }
    if (config.get("publicKey") != null) {
      builder.publicKey((String) config.get("publicKey"));
    }
    if (config.get("maxAgeMs") != null) {
      builder.maxAge(Duration.ofMillis(((Number) config.get("maxAgeMs")).longValue()));
    }
    if (config.get("maxBodyBytes") != null) {
      builder.maxBodyBytes(((Number) config.get("maxBodyBytes")).intValue());
    }
    return builder.build();
  }

  private static WebhookRules rules(Map<String, Object> given) {
    String digest = ((String) given.get("digest")).toUpperCase(Locale.ROOT).replace('-', '_');
    int output = Arrays.asList("HEX", "hex", "base64").indexOf(given.get("output"));
    GatewayProfile signing = GatewayProfile.rop()
        .digest(Digest.valueOf(digest))
        .signatureText((String) given.get("text"))
        .signaturePair((String) given.get("pair"))
        .signatureJoin((String) given.get("join"))
        .signatureOutput(GatewayProfile.Output.values()[output])
        .unsigned(Json.array(given.get("unsigned")).stream().map(String.class::cast).toArray(String[]::new))
        .build();
    WebhookRules rules = new WebhookRules(
        GatewayProfile.top().build(), signing, (String) given.get("defaultType"), new WebhookAck("", ""),
        options(given));
    rules.place(WebhookPart.SIGNATURE, (String) given.get("sign"));
    rules.place(WebhookPart.HEADER_LIST, "header:" + given.get("headerList"));
    rules.place(WebhookPart.TYPE, (String) given.get("type"));
    rules.place(WebhookPart.ID, (String) given.get("id"));
    rules.place(WebhookPart.TIME, (String) given.get("time"));
    rules.place(WebhookPart.APP_KEY, (String) given.get("appKey"));
    rules.place(WebhookPart.DATA, (String) given.get("data"));
    if (digest.equals("RSA_SHA256")) {
      rules.rsaVerifier(Notifications::rsaVerifier);
    }
    return rules;
  }

  private static List<WebhookOption> options(Map<String, Object> given) {
    List<WebhookOption> options = new ArrayList<>();
    if (Boolean.TRUE.equals(given.get("query"))) {
      options.add(WebhookOption.QUERY);
    }
    if (Boolean.TRUE.equals(given.get("form"))) {
      options.add(WebhookOption.FORM);
    }
    if (!given.get("blank").equals("sign")) {
      options.add(given.get("blank").equals("skip") ? WebhookOption.SKIP_BLANK : WebhookOption.SKIP_EMPTY);
    }
    return options;
  }

  /** Goes by reflection, since only an SDK that uses RSA has the class. */
  @SuppressWarnings("unchecked")
  private static BiPredicate<String, String> rsaVerifier(String key, GatewayProfile.Output output) {
    try {
      Method forKey = Class.forName("com.ropgen.sdk.rop.RsaVerifier")
          .getMethod("forKey", String.class, GatewayProfile.Output.class);
      return (BiPredicate<String, String>) forKey.invoke(null, key, output);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Map<String, Object> answer(List<WebhookEvent> events, WebhookAck ack, Object receiver)
      throws IOException, ReflectiveOperationException {
    List<Object> reported = new ArrayList<>();
    for (WebhookEvent event : events) {
      Map<String, Object> parts = new LinkedHashMap<>();
      parts.put("type", event.getType());
      parts.put("id", event.getId());
      parts.put("time", event.getTime() == null ? null : event.getTime().format(DateTimeFormatter.ISO_DATE_TIME));
      parts.put("data", Outcomes.result(event.getData()));
      reported.add(parts);
    }
    Map<String, Object> acknowledgement = new LinkedHashMap<>();
    acknowledgement.put("contentType", ack.getContentType());
    acknowledgement.put("body", ack.getBody());
    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("events", reported);
    answer.put("ack", acknowledgement);
    answer.put("printed", receiver.toString());
    return answer;
  }
}
