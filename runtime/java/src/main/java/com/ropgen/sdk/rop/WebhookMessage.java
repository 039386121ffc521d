package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** A request from the platform. Once it is authenticated, its pairs and body hold only what was signed. */
final class WebhookMessage {
  private static final int QUOTED_CHARS = 40;

  final TreeMap<String, String> pairs = new TreeMap<>();
  /** The body without any byte-order mark and white space at its start. */
  final String body;

  private final WebhookRules rules;
  private final Map<String, String> fillers = new TreeMap<>();
  private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  WebhookMessage(WebhookRules rules, String url, Map<String, List<String>> sent, byte[] bytes) {
    this.rules = rules;
    // A repeated header's values are joined, as a proxy may join them, so that none of them passes for the only one.
    sent.forEach((name, values) -> headers.merge(name, String.join(", ", values), (old, more) -> old + ", " + more));
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean isForm = rules.options.contains(WebhookOption.FORM)
        && headers.getOrDefault("Content-Type", "").matches("(?is)application/x-www-form-urlencoded.*");
    addPairs(pairs, rules.options.contains(WebhookOption.QUERY) && url.contains("?") ? url.split("\\?", 2)[1] : "");
    addPairs(pairs, isForm ? text : "");
    for (String name : textOf(WebhookPart.HEADER_LIST, null).split("[, ]+")) {
      if (!name.isEmpty()) {
        addPair(pairs, Endpoint.decode(name), Endpoint.decode(headers.getOrDefault(name, "")));
      }
    }
    body = !isForm && rules.signs("{body}") ? BodyText.strict(bytes, "") : "";
    fillers.put("{body}", isForm ? "" : text);
    fillers.put("{url}", url);
  }

  /** Checks the signature, and drops the pairs that it doesn't cover. */
  void authenticate(String appKey, String secret, BiPredicate<String, String> verifier) {
    String signature = textOf(WebhookPart.SIGNATURE, null);
    if (signature.isEmpty()) {
      throw new WebhookException("it has no signature at " + rules.places.get(WebhookPart.SIGNATURE));
    }
    fillers.put("{secret}", secret);
    pairs.entrySet().removeIf(pair -> !isSigned(pair.getKey(), pair.getValue()));
    // Alipay leaves sign_type out of some signatures and not of others, so the unsigned names are tried both ways.
    Map<String, String> withUnsigned = new TreeMap<>(pairs);
    boolean hadUnsigned = pairs.keySet().removeAll(rules.signing.unsigned);
    if (verifier.test(signedText(appKey), signature)) {
      return;
    }
    pairs.putAll(withUnsigned);
    if (!hadUnsigned || !verifier.test(signedText(appKey), signature)) {
      throw new WebhookException("its signature is wrong: check the key, and pass the body and the query as they came");
    }
  }

  private boolean isSigned(String name, String value) {
    boolean skipped = rules.options.contains(WebhookOption.SKIP_BLANK) && Text.isBlank(value)
        || rules.options.contains(WebhookOption.SKIP_EMPTY) && value.isEmpty();
    boolean isSignature = name.equals(rules.places.get(WebhookPart.SIGNATURE));
    return rules.signs("{pairs}") && !name.isEmpty() && !isSignature && !skipped;
  }

  private String signedText(String appKey) {
    return rules.signing.signer.text(textOf(WebhookPart.TYPE, null), "", appKey, fillers, pairs);
  }

  /** Returns the value at a part's place, or null. The item is one event's share of the body. */
  Object find(WebhookPart part, Object item) {
    String place = rules.places.get(part);
    if (place.startsWith("header:")) {
      return headers.getOrDefault(place.substring("header:".length()), "");
    }
    Object value = place.isEmpty() ? null : item;
    for (String key : place.split("\\.", -1)) {
      value = value instanceof XmlElement ? ((XmlElement) value).member(key)
          : value instanceof Map ? ((Map<?, ?>) value).get(key) : null;
    }
    return !place.isEmpty() && pairs.containsKey(place) ? pairs.get(place) : value;
  }

  /** Returns a part's scalar as it was written, and otherwise an empty text. */
  String textOf(WebhookPart part, Object item) {
    Object value = XmlElement.generic(find(part, item));
    return value == null || value instanceof Map || value instanceof List ? "" : value.toString();
  }

  /** Adds the pairs of a query or a form to a map, and returns that. */
  static Map<String, String> addPairs(Map<String, String> pairs, String encoded) {
    Endpoint.parseQuery(encoded, (name, value) -> addPair(pairs, name, value));
    return pairs;
  }

  /** Refuses a repeated name, since another reader might take the other value. */
  private static void addPair(Map<String, String> pairs, String name, String value) {
    if (pairs.put(name, value) != null) {
      throw new WebhookException("the name " + quote(name) + " is repeated");
    }
  }

  /** Makes a sender's text safe for a log. */
  static String quote(String text) {
    return JsonWriter.write(WireType.ANY, text.substring(0, Math.min(text.length(), QUOTED_CHARS)), null);
  }
}
