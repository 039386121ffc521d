package com.ropgen.sdk.rop;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** For generated code: verifies and reads notifications. */
public final class WebhookReceiver {
  private final WebhookBuilder<?> settings;
  private final WebhookRules rules;
  /** Tests a text and its signature. */
  private final BiPredicate<String, String> verifier;

  WebhookReceiver(WebhookBuilder<?> settings) {
    this.settings = settings;
    rules = settings.rules;
    verifier = rules.rsaVerifier == null
        ? this::isSignedWithSecret
        : rules.rsaVerifier.apply(settings.publicKey, rules.signing.signatureOutput);
  }

  /** Verifies a notification and returns its events, or throws a WebhookException. */
  public List<WebhookEvent> parse(String url, Map<String, List<String>> headers, byte[] body) {
    if (body.length > settings.maxBodyBytes) {
      throw new WebhookException("its body is longer than the limit of " + settings.maxBodyBytes + " bytes");
    }
    try {
      WebhookMessage message = new WebhookMessage(rules, url, headers, body);
      message.authenticate(settings.appKey, settings.secret, verifier);
      Object root = parseBody(message.body, message.pairs);
      List<?> items = root instanceof List ? (List<?>) root : Collections.singletonList(root);
      return items.stream().map(item -> readEvent(message, item)).collect(Collectors.toList());
    } catch (ValueException e) {
      throw new WebhookException(e.describe("it"));
    }
  }

  /** Returns the answer to a notification with these events. */
  public WebhookAck ack(List<? extends WebhookEvent> events) {
    return events.isEmpty() ? rules.ack : rules.acks.getOrDefault(events.get(0).getType(), rules.ack);
  }

  /** Compares in constant time. */
  private boolean isSignedWithSecret(String text, String signature) {
    String right = rules.signing.signer.sign(text, settings.secret);
    return MessageDigest.isEqual(right.getBytes(StandardCharsets.UTF_8), signature.getBytes(StandardCharsets.UTF_8));
  }

  /** Goes by the body's first character, since nobody signs its content type. With no body, the pairs stand in. */
  private static Object parseBody(String body, Map<String, String> pairs) {
    if (body.startsWith("{") || body.startsWith("[") || body.startsWith("<")) {
      return body.startsWith("<") ? XmlReader.read(body) : parseJson(body);
    }
    return body.isEmpty() ? pairs : WebhookMessage.addPairs(new TreeMap<>(), body);
  }

  private static Object parseJson(String text) {
    Object json = JsonReader.read(text);
    try (JsonParser parser = JsonReader.FACTORY.createParser(text)) {
      parser.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION).nextToken();
      parser.skipChildren();
    } catch (IOException e) {
      // The text has just been parsed, so a repeat is all that this second pass can find.
      throw new WebhookException("a name in its JSON is repeated");
    }
    return json;
  }

  private WebhookEvent readEvent(WebhookMessage message, Object item) {
    String appKeyPlace = rules.places.get(WebhookPart.APP_KEY);
    if (!appKeyPlace.isEmpty() && !message.textOf(WebhookPart.APP_KEY, item).equals(settings.appKey)) {
      throw new WebhookException("it is for another app: its " + appKeyPlace + " is not this app's");
    }
    OffsetDateTime time = readTime(Text.strip(message.textOf(WebhookPart.TIME, item)));
    Duration maxAge = settings.maxAge;
    if (maxAge != null && (time == null || Duration.between(time, OffsetDateTime.now()).compareTo(maxAge) > 0)) {
      throw new WebhookException("its time is missing, or older than the greatest age of " + maxAge);
    }
    String namedType = message.textOf(WebhookPart.TYPE, item);
    String type = namedType.isEmpty() ? rules.defaultType : namedType;
    String id = message.textOf(WebhookPart.ID, item);
    Object data = rules.places.get(WebhookPart.DATA).isEmpty() ? item : message.find(WebhookPart.DATA, item);
    WebhookEvent event =
        new WebhookEvent(type, id.isEmpty() ? null : id, time, readData(type, data, item instanceof XmlElement));
    return rules.subclasses.getOrDefault(type, unknown -> unknown).apply(event);
  }

  /** Takes up to 11 digits for Unix seconds, since one sender may use both seconds and milliseconds. */
  private OffsetDateTime readTime(String text) {
    WireType<?> type = text.matches("-?\\d{1,11}") ? WireType.DATE_TIME.dateFormat(GatewayProfile.UNIX_SECONDS)
        : WireType.DATE_TIME.copyWith(copy -> copy.dateFormat = rules.profile.timestamp);
    try {
      return (OffsetDateTime) Scalars.parse(type, text, false, rules.profile);
    } catch (ValueException e) {
      throw new WebhookException(e.describe("its " + rules.places.get(WebhookPart.TIME)));
    }
  }

  private Object readData(String eventType, Object data, boolean isXml) {
    WireType<?> type = rules.dataTypes.getOrDefault(eventType, WireType.ANY);
    Object json = jsonInside(XmlElement.generic(data));
    try {
      Object value = isXml && json == null && data != null
          ? new XmlDecoder(rules.profile).decodeMember(type, data)
          : new JsonDecoder(rules.profile, true).decode(type, json == null ? data : json);
      if (value == null && type.kind != Kind.ANY) {
        throw new ValueException("is missing");
      }
      return value;
    } catch (ValueException e) {
      throw new WebhookException("the data of " + WebhookMessage.quote(eventType) + " is wrong: " + e.describe("it"));
    }
  }

  /** Some senders put a JSON object or list in a string. Returns that, or null for any other value. */
  private static Object jsonInside(Object data) {
    try {
      return data instanceof String && ((String) data).matches("(?s)\\s*[\\[{].*") ? parseJson((String) data) : null;
    } catch (ValueException e) {
      return null;
    }
  }
}
