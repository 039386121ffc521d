package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/** A client's or a call's settings. A client's never change, and each call has a copy. */
final class Settings extends Copyable<Settings> {
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(36_500);

  GatewayProfile profile;
  /** The client's time zone, which the system timestamp keeps when a method has a profile of its own. */
  final Zone timestampZone;
  Endpoint endpoint;
  String appKey;
  String secret;
  Callable<AppCredentials> credentialsProvider;
  String session;
  /** The app key that a fixed session belongs to. Beside a credentials provider it is empty until the first call. */
  AtomicReference<String> sessionOwner;
  SessionCache sessions;
  /** Secrets and sessions that the call no longer sends, and that must still be masked. */
  List<String> masked = Collections.emptyList();
  /** Null unless replies are checked with the platform's key. */
  ReplyReader.Verifier verifier;
  /** Makes the verifier for a platform key. The client of a platform that signs its replies replaces this. */
  Function<String, ReplyReader.Verifier> verifierForKey = key -> {
    throw new RefusedException("there is a platform key, but this platform signs no replies");
  };
  String locale;
  Format format;
  Duration timeout = Duration.ofSeconds(30);
  /** The time-out before a call's own options replaced it. */
  Duration clientTimeout;
  int retries = 2;
  long maxReplyBytes = 64L << 20;
  boolean checks = true;
  Map<String, String> headers = Collections.emptyMap();
  Map<String, String> extra = Collections.emptyMap();
  List<Consumer<Attempt>> observers = Collections.emptyList();
  Consumer<RawReply> onReply;
  Cancellation cancellation;
  boolean logging;
  /** The application's executor, or null to use the pool. */
  Executor executor;
  Executor asyncPool;
  Transport transport;

  Settings(GatewayProfile profile) {
    this.profile = profile;
    timestampZone = profile.zone;
    locale = profile.locale;
    format = profile.format;
  }

  static Duration checkedTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new RefusedException("a time-out must be more than zero");
    }
    return timeout.compareTo(LONGEST_TIMEOUT) > 0 ? LONGEST_TIMEOUT : timeout;
  }

  static int checkedRetries(int retries) {
    if (retries < 0) {
      throw new RefusedException("the number of retries can't be negative");
    }
    return retries;
  }

  /** Returns a longer list, since copies of the settings share the old one. */
  static <T> List<T> plus(List<T> list, T item) {
    List<T> longer = new ArrayList<>(list);
    longer.add(item);
    return longer;
  }

  /** Returns a copy with the options laid over it. */
  Settings with(CallOptions options) {
    Settings copy = copy();
    if (options.credentials != null) {
      copy.useCredentials(options.credentials);
      copy.credentialsProvider = null;
      // The client's session provider logs on for the client's own credentials.
      copy.sessions = null;
    }
    if (options.session != null || options.sessions != null) {
      copy.fixSession(options.session);
      copy.sessions = options.sessions;
    }
    copy.verifier = options.platformKey == null ? verifier : verifierForKey.apply(options.platformKey);
    copy.timeout = options.timeout == null ? timeout : options.timeout;
    copy.retries = options.retries == null ? retries : options.retries;
    copy.locale = options.locale == null ? locale : options.locale;
    copy.onReply = options.onReply == null ? onReply : options.onReply;
    copy.cancellation = options.cancellation == null ? cancellation : options.cancellation;
    copy.headers = options.headers.isEmpty() ? headers : Headers.join(headers, options.headers);
    if (!options.extra.isEmpty()) {
      copy.extra = new LinkedHashMap<>(extra);
      copy.extra.putAll(options.extra);
    }
    return copy;
  }

  /** Switches to a method's own profile and server, if it has them. */
  void useSettingsOf(WireMethod<?> method) {
    profile = method.profile == null ? profile : method.profile;
    String ownUrl = method.routes.get(endpoint.url);
    endpoint = ownUrl == null ? endpoint : new Endpoint(ownUrl);
  }

  void useCredentials(AppCredentials credentials) {
    mask(secret);
    appKey = credentials.appKey;
    secret = credentials.secret;
  }

  void useSession(String next) {
    mask(session);
    session = next;
  }

  /** Sets a session that belongs to the current app key or, if a provider gives the key, to the first call's. */
  void fixSession(String fixed) {
    useSession(fixed);
    sessionOwner = new AtomicReference<>(credentialsProvider == null ? appKey : null);
  }

  /** Keeps a fixed session out of a call that is made under another app key than the session's. */
  void dropAnotherAppsSession() {
    if (credentialsProvider != null) {
      // Only a provider's key can claim the session, or a call made for another tenant might take it first.
      sessionOwner.compareAndSet(null, appKey);
    }
    if (!appKey.equals(sessionOwner.get())) {
      useSession(null);
    }
  }

  void mask(String oldSecret) {
    masked = oldSecret == null ? masked : plus(masked, oldSecret);
  }

  String version(WireMethod<?> method) {
    return method.version == null ? profile.version : method.version;
  }
}
