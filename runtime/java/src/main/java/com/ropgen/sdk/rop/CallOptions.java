package com.ropgen.sdk.rop;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Settings for one call, which override the client's. They are immutable, and can be used again. */
public final class CallOptions {
  private static final CallOptions NONE = builder().build();

  final String session;
  final Duration timeout;
  final String locale;
  final Map<String, String> extra;
  final Consumer<RawReply> onReply;
  final Cancellation cancellation;

  private CallOptions(Builder builder) {
    session = builder.session;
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
        + ", locale=" + locale + ", extra=" + extra.keySet() + "}";
  }

  /** Builds {@link CallOptions}. */
  public static final class Builder {
    private final Map<String, String> extra = new LinkedHashMap<>();
    private String session;
    private Duration timeout;
    private String locale;
    private Consumer<RawReply> onReply;
    private Cancellation cancellation;

    private Builder() {}

    /** Sets the user's session. An empty one means none, whatever the client has. */
    public Builder session(String session) {
      this.session = session;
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
