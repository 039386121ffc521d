package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.function.Consumer;

/** A client's settings. A builder fills one in, and each client gets a copy that never changes. */
final class Settings implements Cloneable {
  private static final Duration LONGEST_TIMEOUT = Duration.ofDays(36_500);

  final GatewayProfile profile;
  Endpoint endpoint;
  String appKey;
  String secret;
  String session;
  String locale;
  Format format;
  Duration timeout = Duration.ofSeconds(30);
  int retries = 2;
  long maxReplyBytes = 64L << 20;
  boolean checks = true;
  Consumer<Attempt> observer;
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

  String session(CallOptions options) {
    return options.session == null ? session : options.session;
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
