package com.ropgen.sdk.rop;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;

/** For generated code: how a platform signs its notifications, and which events it sends. */
public final class WebhookRules {
  final GatewayProfile profile;
  final GatewayProfile signing;
  final Map<WebhookPart, String> places = new HashMap<>();
  // These three are keyed by an event's type.
  final Map<String, WireType<?>> dataTypes = new HashMap<>();
  final Map<String, UnaryOperator<WebhookEvent>> subclasses = new HashMap<>();
  final Map<String, WebhookAck> acks = new HashMap<>();
  final List<WebhookOption> options;
  final String defaultType;
  final WebhookAck ack;
  /** Null unless the platform signs with RSA. */
  BiFunction<String, GatewayProfile.Output, BiPredicate<String, String>> rsaVerifier;

  /**
   * Starts rules, which then need the place of every part.
   *
   * @param profile the platform's profile, by which data and times are read
   * @param signing a profile with the sender's digest and signature, whose text may also hold {body} and {url}
   * @param defaultType the type of an event that names none
   * @param ack the answer to an event of an unknown type, or to a notification with no events
   */
  public WebhookRules(GatewayProfile profile, GatewayProfile signing, String defaultType, WebhookAck ack,
      List<WebhookOption> options) {
    this.profile = profile;
    this.signing = signing;
    this.defaultType = defaultType;
    this.ack = ack;
    this.options = options;
  }

  /** Sets where a part is: "header:NAME", a name among the pairs, a dotted path in the body, or "" for nowhere. */
  public void place(WebhookPart part, String place) {
    places.put(part, place);
  }

  /** Sets what turns the platform's public key into a test of a text and its signature. */
  public void rsaVerifier(BiFunction<String, GatewayProfile.Output, BiPredicate<String, String>> rsaVerifier) {
    this.rsaVerifier = rsaVerifier;
  }

  /** Adds a type of event, with the constructor of its subclass and the answer to it. */
  public void event(String type, WireType<?> dataType, UnaryOperator<WebhookEvent> subclass, WebhookAck ownAck) {
    dataTypes.put(type, dataType);
    subclasses.put(type, subclass);
    acks.put(type, ownAck);
  }

  boolean signs(String placeholder) {
    return signing.signatureText.contains(placeholder);
  }
}
