package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/** Settings for one call or for a copy of the client, which override the client's. They can be used again. */
public final class CallOptions {
  private static final CallOptions NONE = builder().build();

  final AppCredentials credentials;
  final String session;
  final Sessions sessions;
  final Integer retries;
  final Map<String, String> headers;
  final Duration timeout;
  final String locale;
  final Map<String, String> extra;
  final Consumer<RawReply> onReply;
  final Cancellation cancellation;

  private CallOptions(Builder builder) {
    credentials = builder.credentials;
    session = builder.session;
    sessions = builder.sessionProvider == null ? null : new Sessions(builder.sessionProvider);
    retries = builder.retries;
    headers = builder.headers;
    timeout = builder.timeout;
    locale = builder.locale;
    extra = new LinkedHashMap<>(builder.extra);
    onReply = builder.onReply;
    cancellation = builder.cancellation;
  }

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
    private final Map<String, String> extra = new LinkedHashMap<>();
    private Map<String, String> headers = Collections.emptyMap();
    private AppCredentials credentials;
    private String session;
    private Callable<String> sessionProvider;
    private Integer retries;
    private Duration timeout;
    private String locale;
    private Consumer<RawReply> onReply;
    private Cancellation cancellation;

    private Builder() {}

    /** Calls as another app. Nothing comes from the environment, nor from the client's providers. */
    public Builder credentials(String appKey, String secret) {
      credentials = AppCredentials.of(appKey, secret);
      return this;
    }

    /** Sets the user's session. An empty one means none, whatever the client has. */
    public Builder session(String session) {
      this.session = session;
      sessionProvider = session == null ? sessionProvider : null;
      return this;
    }

    /** As {@link ClientBuilder#sessionProvider}. Calls share a session if they have the same built options. */
    public Builder sessionProvider(Callable<String> provider) {
      sessionProvider = Objects.requireNonNull(provider, "provider");
      session = null;
      return this;
    }

    /** Sets how many times the call is tried again when that is safe. */
    public Builder retries(int retries) {
      this.retries = Settings.checkedRetries(retries);
      return this;
    }

    /** Sends an HTTP header, in place of the client's of that name. It is not signed. */
    public Builder header(String name, String value) {
      headers = Headers.with(headers, name, value);
      return this;
    }

    /** Sets the time-out of each attempt. */
    public Builder timeout(Duration timeout) {
      this.timeout = Settings.checkedTimeout(timeout);
      return this;
    }

    /** Sets the language of the gateway's messages, such as {@code en}. */
    public Builder locale(String locale) {
      this.locale = locale;
      return this;
    }

    /** Adds a signed parameter that the request lacks. One that repeats another parameter is refused. */
    public Builder extraParam(String name, String value) {
      extra.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value"));
      return this;
    }

    /** Hands the last attempt's reply to a listener, whether it is a result or a failure. */
    public Builder onReply(Consumer<RawReply> onReply) {
      this.onReply = onReply;
      return this;
    }

    /** Lets another thread cancel the call. */
    public Builder cancellation(Cancellation cancellation) {
      this.cancellation = cancellation;
      return this;
    }

    /** Returns the options. */
    public CallOptions build() {
      return new CallOptions(this);
    }
  }
}
