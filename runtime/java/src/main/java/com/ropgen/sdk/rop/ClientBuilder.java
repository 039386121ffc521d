package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.Collections;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * Builds a client.
 *
 * @param <C> the client's class
 */
public final class ClientBuilder<C> {
  private final Settings settings;
  private final String defaultUrl;
  private final Function<RopClient, C> wrap;
  private String url;
  private Callable<String> sessionProvider;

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

  /** Has a provider asked for the credentials at the start of each call, on the thread that makes the attempts. */
  public ClientBuilder<C> credentialsProvider(Callable<AppCredentials> provider) {
    settings.credentialsProvider = Objects.requireNonNull(provider, "provider");
    settings.appKey = null;
    settings.secret = null;
    return this;
  }

  /** Sets the session of calls that have none of their own. */
  public ClientBuilder<C> session(String session) {
    settings.session = session;
    sessionProvider = session == null ? sessionProvider : null;
    return this;
  }

  /**
   * Has a provider asked for a session when a method first needs one, and again when the gateway says that it is gone:
   * once, however many calls are waiting, which are then sent again. The provider runs on a thread of its own, has
   * the call's time-out, and may call methods that need no session.
   */
  public ClientBuilder<C> sessionProvider(Callable<String> provider) {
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

  /** Adds an observer, which is told of each attempt on the thread that made it. Null removes all so far. */
  public ClientBuilder<C> observer(Consumer<Attempt> observer) {
    settings.observers = observer == null ? Collections.emptyList() : Settings.plus(settings.observers, observer);
    return this;
  }

  /** Logs each attempt to the java.util.logging logger of {@link RopClient}: a failure as WARNING, others as INFO. */
  public ClientBuilder<C> logging() {
    Logger logger = Logger.getLogger(RopClient.class.getName());
    return observer(attempt -> logger.logp(attempt.getFailure() == null ? Level.INFO : Level.WARNING,
        logger.getName(), "call", attempt::toString));
  }

  /** Sets where async calls run. Each holds a thread until it ends. The default has up to 64 daemon threads. */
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
   * @throws RefusedException if there is no app key or no valid URL, or a library is too old
   */
  public C build() {
    Settings settled = settings.copy();
    String ambientKey = System.getenv("ROP_APP_KEY");
    String ambientSecret = System.getenv("ROP_APP_SECRET");
    boolean provided = settings.credentialsProvider != null;
    if (!provided && agrees(settings.appKey, ambientKey) && agrees(settings.secret, ambientSecret)) {
      settled.appKey = settings.appKey == null ? ambientKey : settings.appKey;
      settled.secret = settings.secret == null ? ambientSecret : settings.secret;
    }
    String ambientUrl = System.getenv("ROP_URL");
    String address = url != null ? url : Text.isEmpty(ambientUrl) ? defaultUrl : ambientUrl;
    if (Text.isEmpty(address)) {
      throw new RefusedException("there is no gateway URL: give url() one, or leave that out and set ROP_URL");
    }
    if (!provided && Text.isEmpty(settled.appKey)) {
      throw new RefusedException("there is no app key: give credentials() one, or leave that out and set ROP_APP_KEY");
    }
    settled.endpoint = new Endpoint(address);
    settled.sessions = sessionProvider == null ? null : new Sessions(sessionProvider);
    return wrap.apply(new RopClient(settled));
  }

  /** Reports whether the environment's credentials may be those of the app that was given. */
  private static boolean agrees(String given, String ambient) {
    return given == null || Text.isEmpty(ambient) || given.equals(ambient);
  }
}
