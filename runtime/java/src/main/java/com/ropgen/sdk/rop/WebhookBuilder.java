package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Function;

/**
 * Builds a receiver of notifications. A key or secret given as null or empty is missing, and never the environment's.
 *
 * @param <W> the receiver's class
 */
public final class WebhookBuilder<W> extends Copyable<WebhookBuilder<W>> {
  final WebhookRules rules;
  String appKey;
  String secret;
  String publicKey;
  Duration maxAge;
  int maxBodyBytes = 1 << 20;

  private final Function<WebhookReceiver, W> wrap;

  /** For generated code: starts a receiver that wraps the runtime's. */
  public WebhookBuilder(WebhookRules rules, Function<WebhookReceiver, W> wrap) {
    this.rules = rules;
    this.wrap = wrap;
  }

  /** Sets the app key, in place of {@code ROP_APP_KEY}. */
  public WebhookBuilder<W> appKey(String appKey) {
    this.appKey = Objects.toString(appKey, "");
    return this;
  }

  /** Sets the secret, in place of {@code ROP_APP_SECRET}. A platform that signs with RSA needs none. */
  public WebhookBuilder<W> secret(String secret) {
    this.secret = Objects.toString(secret, "");
    return this;
  }

  /** Sets the public key of a platform that signs with RSA, in place of {@code ROP_PLATFORM_KEY}. */
  public WebhookBuilder<W> publicKey(String publicKey) {
    this.publicKey = Objects.toString(publicKey, "");
    return this;
  }

  /** Refuses older events. A sender's retries keep their time, and may go on for a day. By default any age will do. */
  public WebhookBuilder<W> maxAge(Duration maxAge) {
    this.maxAge = maxAge;
    return this;
  }

  /** Sets the largest body. The default is 1 MiB. */
  public WebhookBuilder<W> maxBodyBytes(int maxBodyBytes) {
    this.maxBodyBytes = maxBodyBytes;
    return this;
  }

  /**
   * Returns a receiver, which is safe to share between threads.
   *
   * @throws RefusedException if a key that the platform's signature needs is missing or bad, or a limit can't hold
   */
  public W build() {
    WebhookBuilder<W> built = copy();
    if (ClientBuilder.environmentAgrees(appKey, secret)) {
      built.appKey = appKey == null ? System.getenv("ROP_APP_KEY") : appKey;
      built.secret = secret == null ? System.getenv("ROP_APP_SECRET") : secret;
    }
    if (Text.isEmpty(built.appKey) && (rules.signs("{appKey}") || !rules.places.get(WebhookPart.APP_KEY).isEmpty())) {
      throw new RefusedException("there is no app key: give appKey() one, or leave that out and set ROP_APP_KEY");
    }
    if (Text.isEmpty(built.secret) && rules.rsaVerifier == null) {
      throw new RefusedException("there is no secret: give secret() one, or set ROP_APP_SECRET for this app");
    }
    if (maxAge != null && rules.places.get(WebhookPart.TIME).isEmpty()) {
      throw new RefusedException("maxAge can't be checked, since this platform's notifications have no time");
    }
    if (maxBodyBytes <= 0 || maxAge != null && maxAge.compareTo(Duration.ZERO) <= 0) {
      throw new RefusedException("maxAge and maxBodyBytes must be more than zero");
    }
    return wrap.apply(new WebhookReceiver(built));
  }
}
