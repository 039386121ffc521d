package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Settings for one call or for a copy of the client, which override the client's. They can be used again. */
public final class CallOptions extends Copyable<CallOptions> {
  private static final CallOptions NONE = builder().build();

  AppCredentials credentials;
  String platformKey;
  String session;
  SessionCache sessions;
  Integer retries;
  Map<String, String> headers = Collections.emptyMap();
  Duration timeout;
  String locale;
  Map<String, String> extra = new LinkedHashMap<>();
  Consumer<RawReply> onReply;
  Cancellation cancellation;

  private CallOptions() {}

  /** Returns options that change nothing. */
  public static CallOptions none() {
    return NONE;
  }

  /** Returns options with just a session. */
  public static CallOptions ofSession(String session) {
    return builder().session(session).build();
  }

  /** Starts from options that change nothing. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public String toString() {
    return "CallOptions{session=" + (session == null ? null : Redactor.MASK) + ", timeout=" + timeout
        + ", locale=" + locale + ", extra=" + extra.keySet() + ", credentials=" + credentials
        + ", retries=" + retries + ", headers=" + headers.keySet() + "}";
  }

  /** Builds {@link CallOptions}. */
  public static final class Builder {
    private final CallOptions draft = new CallOptions();
    private ClientBuilder.SessionProvider sessionProvider;

    private Builder() {}

    /** Calls as another app. It uses neither the environment, the client's providers, nor another key's session. */
    public Builder credentials(String appKey, String secret) {
      draft.credentials = AppCredentials.of(appKey, secret);
      return this;
    }

    /** As {@link ClientBuilder#platformKey}, for a platform that has a key for each app. */
    public Builder platformKey(String publicKey) {
      draft.platformKey = Objects.toString(publicKey, "");
      return this;
    }

    /** Sets the user's session. An empty one means none, whatever the client has. */
    public Builder session(String session) {
      draft.session = session;
      sessionProvider = session == null ? sessionProvider : null;
      return this;
    }

    /** As {@link ClientBuilder#sessionProvider}. Calls share a session if they have the same built options. */
    public Builder sessionProvider(Callable<String> provider) {
      Objects.requireNonNull(provider, "provider");
      return sessionProviderByAppKey(appKey -> provider.call());
    }

    /** As {@link ClientBuilder#sessionProviderByAppKey}. Calls share sessions if they have the same built options. */
    public Builder sessionProviderByAppKey(ClientBuilder.SessionProvider provider) {
      sessionProvider = Objects.requireNonNull(provider, "provider");
      draft.session = null;
      return this;
    }

    /** Sets how many times the call is tried again when that is safe. */
    public Builder retries(int retries) {
      draft.retries = Settings.checkedRetries(retries);
      return this;
    }

    /** Sends an HTTP header, in place of the client's of that name. It is not signed. */
    public Builder header(String name, String value) {
      draft.headers = Headers.with(draft.headers, name, value);
      return this;
    }

    /** Sets the time-out of each attempt. */
    public Builder timeout(Duration timeout) {
      draft.timeout = Settings.checkedTimeout(timeout);
      return this;
    }

    /** Sets the language of the gateway's messages, such as {@code en}. */
    public Builder locale(String locale) {
      draft.locale = locale;
      return this;
    }

    /** Adds a signed parameter that the request lacks. One that repeats another parameter is refused. */
    public Builder extraParam(String name, String value) {
      draft.extra.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value"));
      return this;
    }

    /** Hands the last attempt's reply to a listener, whether it is a result or a failure. */
    public Builder onReply(Consumer<RawReply> onReply) {
      draft.onReply = onReply;
      return this;
    }

    /** Lets another thread cancel the call. */
    public Builder cancellation(Cancellation cancellation) {
      draft.cancellation = cancellation;
      return this;
    }

    /** Returns the options. */
    public CallOptions build() {
      CallOptions options = draft.copy();
      options.extra = new LinkedHashMap<>(draft.extra);
      options.sessions = sessionProvider == null ? null : new SessionCache(sessionProvider);
      return options;
    }
  }
}
