package com.ropgen.sdk.rop;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * For generated code: describes one version of one service. Each refinement returns a copy.
 *
 * @param <R> the class of the result
 */
public final class WireMethod<R> extends Copyable<WireMethod<R>> {
  final String name;
  /** Null for the platform's default. */
  final String version;
  final boolean get;
  /** Null for a download or no result. */
  WireType<?> result;
  boolean signed = true;
  boolean sessionNeeded;
  boolean idempotent;
  boolean download;
  /** Null unless the method has settings of its own. */
  GatewayProfile profile;
  /** The URL that the method calls, by the client's URL with no slash at its end. */
  Map<String, String> routes = Collections.emptyMap();

  private WireMethod(String name, String version, boolean get) {
    this.name = Objects.requireNonNull(name, "name");
    this.version = version;
    this.get = get;
    idempotent = get;
  }

  /** Describes a GET with no result. */
  public static WireMethod<Void> get(String name, String version) {
    return new WireMethod<>(name, version, true);
  }

  /** Describes a POST with no result. */
  public static WireMethod<Void> post(String name, String version) {
    return new WireMethod<>(name, version, false);
  }

  /** Sends the call with no signature. */
  public WireMethod<R> unsigned() {
    return copyWith(copy -> copy.signed = false);
  }

  /** Requires a session. */
  public WireMethod<R> needsSession() {
    return copyWith(copy -> copy.sessionNeeded = true);
  }

  /** Marks the call as safe to retry. */
  public WireMethod<R> idempotent() {
    return copyWith(copy -> copy.idempotent = true);
  }

  /** Replaces the client's profile for this method. The system timestamp stays in the client's time zone. */
  public WireMethod<R> profile(GatewayProfile own) {
    return copyWith(copy -> copy.profile = own);
  }

  /** Sends the method to a server of its own, if the client's URL is the given one. */
  public WireMethod<R> route(String clientUrl, String ownUrl) {
    Map<String, String> more = new HashMap<>(routes);
    more.put(clientUrl, ownUrl);
    return copyWith(copy -> copy.routes = more);
  }

  /** Gives the method a result. */
  @SuppressWarnings("unchecked")
  public <T> WireMethod<T> returning(WireType<T> type) {
    return (WireMethod<T>) copyWith(copy -> copy.result = type);
  }

  /** Makes the result a stream of bytes. */
  public WireMethod<Download> download() {
    return this.<Download>returning(null).copyWith(copy -> copy.download = true);
  }
}
