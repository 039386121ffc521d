package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Builds a client.
 *
 * @param <C> the client's class
 */
public final class ClientBuilder<C> {
  final Settings settings;
  private final String defaultUrl;
  private final Function<RopClient, C> wrap;
  private String url;
  private String platformKey;
  private SessionProvider sessionProvider;

  ClientBuilder(GatewayProfile profile, String defaultUrl, Function<RopClient, C> wrap) {
    settings = new Settings(profile);
    this.defaultUrl = defaultUrl;
    this.wrap = wrap;
  }

  /** Sets the gateway's URL. The default is {@code ROP_URL}, and then the platform's own. An empty one is refused. */
  public ClientBuilder<C> url(String url) {
    this.url = url;
    return this;
  }

  /**
   * Sets the app key and secret, in place of {@code ROP_APP_KEY} and {@code ROP_APP_SECRET}. Empty ones, and two nulls,
   * are refused. One null comes from the environment, unless that has a different value for the other.
   */
  public ClientBuilder<C> credentials(String appKey, String secret) {
    boolean neither = appKey == null && secret == null;
    settings.appKey = neither ? "" : appKey;
    settings.secret = neither ? "" : secret;
    settings.credentialsProvider = null;
    return this;
  }

  /** Sets a provider that is asked for the credentials at the start of each call, on the caller's own thread. */
  public ClientBuilder<C> credentialsProvider(Callable<AppCredentials> provider) {
    settings.credentialsProvider = Objects.requireNonNull(provider, "provider");
    settings.appKey = null;
    settings.secret = null;
    return this;
  }

  /**
   * Sets the RSA public key of a platform that signs its replies, as PEM or bare base64. A reply is then a success only
   * if this key signed it. A null or empty key is refused, as is any key if the platform signs no replies.
   */
  public ClientBuilder<C> platformKey(String publicKey) {
    platformKey = Objects.toString(publicKey, "");
    return this;
  }

  /** Sets the session of calls that have none of their own. It is sent only with the app key that it belongs to. */
  public ClientBuilder<C> session(String session) {
    settings.session = session;
    sessionProvider = session == null ? sessionProvider : null;
    return this;
  }

  /** As {@link #sessionProviderByAppKey}, for a provider that needn't be told the app key. */
  public ClientBuilder<C> sessionProvider(Callable<String> provider) {
    Objects.requireNonNull(provider, "provider");
    return sessionProviderByAppKey(appKey -> provider.call());
  }

  /**
   * Sets a provider that is asked for an app key's session when a method first needs it, and again when the gateway
   * says that it has expired. It is asked once, however many calls are waiting, and those are then sent again.
   *
   * <p>The provider runs on a thread of its own, and may call methods that need no session. It is interrupted once the
   * client's time-out and those of all the waiting calls have passed.
   */
  public ClientBuilder<C> sessionProviderByAppKey(SessionProvider provider) {
    sessionProvider = Objects.requireNonNull(provider, "provider");
    settings.session = null;
    return this;
  }

  /** Sends an HTTP header with every call, in place of any earlier one of that name. It is not signed. */
  public ClientBuilder<C> header(String name, String value) {
    settings.headers = Headers.with(settings.headers, name, value);
    return this;
  }

  /** Sets the language of the gateway's messages, such as {@code en}. */
  public ClientBuilder<C> locale(String locale) {
    settings.locale = Objects.requireNonNull(locale, "locale");
    return this;
  }

  /** Sets the format of replies and of object parameters. */
  public ClientBuilder<C> format(Format format) {
    settings.format = Objects.requireNonNull(format, "format");
    return this;
  }

  /** Sets the time-out of each attempt, from connecting to the last byte. The default is 30 seconds. */
  public ClientBuilder<C> timeout(Duration timeout) {
    settings.timeout = Settings.checkedTimeout(timeout);
    return this;
  }

  /** Sets how many times a call is tried again when that is safe. The default is 2. */
  public ClientBuilder<C> retries(int retries) {
    settings.retries = Settings.checkedRetries(retries);
    return this;
  }

  /** Sets the largest decompressed reply, which doesn't apply to downloads. The default is 64 MiB. */
  public ClientBuilder<C> maxReplyBytes(long maxReplyBytes) {
    if (maxReplyBytes <= 0) {
      throw new RefusedException("the largest reply must be more than zero bytes");
    }
    settings.maxReplyBytes = Math.min(maxReplyBytes, Integer.MAX_VALUE);
    return this;
  }

  /** Sets whether required fields, ranges, lengths and the session are checked before sending, as by default. */
  public ClientBuilder<C> checks(boolean checks) {
    settings.checks = checks;
    return this;
  }

  /** Registers an observer, which is told of each attempt on the thread that made it. Null removes all so far. */
  public ClientBuilder<C> observer(Consumer<Attempt> observer) {
    settings.observers = observer == null ? Collections.emptyList() : Observers.with(settings.observers, observer);
    settings.logging &= observer != null;
    return this;
  }

  /** Logs each attempt to the java.util.logging logger of {@link RopClient}: a failure as WARNING, others as INFO. */
  public ClientBuilder<C> logging() {
    settings.logging = true;
    return this;
  }

  /**
   * Sets where async calls run, each as one task that lasts until the call ends. By default a client has up to 64
   * daemon threads, and a call holds none of them while it waits for a retry or a session.
   */
  public ClientBuilder<C> executor(Executor executor) {
    settings.executor = Objects.requireNonNull(executor, "executor");
    return this;
  }

  /** Sets the HTTP client, such as an {@link OkHttpTransport} around your own. It stays yours to close. */
  public ClientBuilder<C> transport(Transport transport) {
    settings.transport = transport;
    return this;
  }

  /**
   * Returns a client, which is safe to share between threads.
   *
   * @throws RefusedException if there is no app key or no valid URL, the platform key is wrong, or a library is too old
   */
  public C build() {
    Settings built = settings.copy();
    boolean provided = settings.credentialsProvider != null;
    if (!provided && environmentAgrees(settings.appKey, settings.secret)) {
      built.appKey = settings.appKey == null ? System.getenv("ROP_APP_KEY") : settings.appKey;
      built.secret = settings.secret == null ? System.getenv("ROP_APP_SECRET") : settings.secret;
    }
    String environmentUrl = System.getenv("ROP_URL");
    String address = url != null ? url : Text.isEmpty(environmentUrl) ? defaultUrl : environmentUrl;
    if (Text.isEmpty(address)) {
      throw new RefusedException("there is no gateway URL: give url() one, or leave that out and set ROP_URL");
    }
    if (!provided && Text.isEmpty(built.appKey)) {
      throw new RefusedException("there is no app key: give credentials() one, or leave that out and set ROP_APP_KEY");
    }
    built.endpoint = new Endpoint(address);
    built.verifier = platformKey == null ? null : settings.verifierForKey.apply(platformKey);
    built.fixSession(settings.session);
    built.sessions = sessionProvider == null ? null : new SessionCache(sessionProvider);
    return wrap.apply(new RopClient(built));
  }

  /** Reports whether the environment's key and secret may belong to the same app as the given ones. */
  static boolean environmentAgrees(String appKey, String secret) {
    return agrees(appKey, System.getenv("ROP_APP_KEY")) && agrees(secret, System.getenv("ROP_APP_SECRET"));
  }

  private static boolean agrees(String given, String inEnvironment) {
    return given == null || Text.isEmpty(inEnvironment) || given.equals(inEnvironment);
  }

  /** Gets sessions, usually by logging on or from a store of tokens. */
  @FunctionalInterface
  public interface SessionProvider {
    /** Returns a session for the app key. An exception refuses the calls that are waiting for it. */
    String sessionFor(String appKey) throws Exception;
  }
}
