package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** A client's or a call's settings. A client's never change, and each call has a copy. */
final class Settings implements Cloneable {
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(36_500);

  final GatewayProfile profile;
  Endpoint endpoint;
  String appKey;
  String secret;
  Callable<AppCredentials> credentialsProvider;
  String session;
  Sessions sessions;
  /** Secrets and sessions that others have replaced, and that must still be masked. */
  List<String> replaced = Collections.emptyList();
  String locale;
  Format format;
  Duration timeout = Duration.ofSeconds(30);
  int retries = 2;
  long maxReplyBytes = 64L << 20;
  boolean checks = true;
  Map<String, String> headers = Collections.emptyMap();
  Map<String, String> extra = Collections.emptyMap();
  List<Consumer<Attempt>> observers = Collections.emptyList();
  Consumer<RawReply> onReply;
  Cancellation cancellation;
  Executor executor = Threads.ASYNC;
  Transport transport;

  Settings(GatewayProfile profile) {
    this.profile = profile;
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
      copy.use(options.credentials);
      copy.credentialsProvider = null;
      // The provider's session is another app's.
      copy.sessions = null;
    }
    if (options.session != null || options.sessions != null) {
      copy.useSession(options.session);
      copy.sessions = options.sessions;
    }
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

  void use(AppCredentials credentials) {
    replaced = plus(replaced, secret);
    appKey = credentials.appKey;
    secret = credentials.secret;
  }

  void useSession(String next) {
    replaced = plus(replaced, session);
    session = next;
  }

  String version(WireMethod<?> method) {
    return method.version == null ? profile.version : method.version;
  }

  Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
