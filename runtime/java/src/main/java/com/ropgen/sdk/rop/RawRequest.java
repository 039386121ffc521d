package com.ropgen.sdk.rop;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** A call to a method that the SDK lacks. Its result is a generic value. */
public final class RawRequest {
  final WireMethod<Object> method;
  final WireObject params;

  private RawRequest(Builder builder) {
    WireMethod<Void> plain = builder.get
        ? WireMethod.get(builder.method, builder.version)
        : WireMethod.post(builder.method, builder.version);
    method = (builder.idempotent ? plain.idempotent() : plain).returning(WireType.ANY);
    Map<String, Object> values = new LinkedHashMap<>(builder.values);
    Set<String> unsigned = new HashSet<>(builder.unsigned);
    params = new Params(values.values(), WireType.object(null, fields -> values.forEach((name, value) ->
        fields.add(name, value instanceof Upload ? WireType.FILE : WireType.ANY).unsigned = unsigned.contains(name))));
  }

  /** Starts a GET, which is taken as safe to retry. */
  public static Builder get(String method) {
    return new Builder(method, true);
  }

  /** Starts a POST. */
  public static Builder post(String method) {
    return new Builder(method, false);
  }

  /** Returns the method and the names of the parameters, since any of their values may be a password. */
  @Override
  public String toString() {
    return params.shape().fields().stream()
        .map(field -> field.name)
        .collect(Collectors.joining(", ", "RawRequest{" + method.name + "(", ")}"));
  }

  @SuppressWarnings("serial")
  private static final class Params extends WireObject {
    private final WireType<?> type;
    private final Object[] values;

    Params(Collection<Object> values, WireType<?> type) {
      this.type = type;
      this.values = values.toArray();
    }

    @Override
    protected WireType<?> wireType() {
      return type;
    }

    @Override
    protected Object[] wireValues() {
      return values.clone();
    }
  }

  /** Builds a {@link RawRequest}. */
  public static final class Builder {
    private final String method;
    private final boolean get;
    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Set<String> unsigned = new HashSet<>();
    private String version;
    private boolean idempotent;

    private Builder(String method, boolean get) {
      this.method = method;
      this.get = get;
    }

    /** Sets the method's version. The default is the platform's. */
    public Builder version(String version) {
      this.version = version;
      return this;
    }

    /** Sets a parameter to a string, number, boolean or {@link Upload}, or to a list or map, sent as JSON. */
    public Builder param(String name, Object value) {
      values.put(Objects.requireNonNull(name, "name"), Values.freeze(value, name));
      return this;
    }

    /** Leaves parameters out of the signature. */
    public Builder unsigned(String... names) {
      Collections.addAll(unsigned, names);
      return this;
    }

    /** Marks the call as safe to retry. */
    public Builder idempotent() {
      idempotent = true;
      return this;
    }

    /** Returns the request. */
    public RawRequest build() {
      return new RawRequest(this);
    }
  }
}
