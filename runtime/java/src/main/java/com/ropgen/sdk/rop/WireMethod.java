package com.ropgen.sdk.rop;

import java.util.Objects;

/**
 * For generated code: describes one version of one service. Each refinement returns a copy.
 *
 * @param <R> the class of the result
 */
public final class WireMethod<R> {
  private static final int UNSIGNED = 1;
  private static final int SESSION = 2;
  private static final int IDEMPOTENT = 4;
  private static final int GET = 8;
  private static final int DOWNLOAD = 16;

  final String name;
  /** Null for the platform's default. */
  final String version;
  /** Null for a download or no result. */
  final WireType<R> result;
  private final int traits;

  private WireMethod(String name, String version, WireType<R> result, int traits) {
    this.name = Objects.requireNonNull(name, "name");
    this.version = version;
    this.result = result;
    this.traits = traits;
  }

  /** Describes a GET with no result. */
  public static WireMethod<Void> get(String name, String version) {
    return new WireMethod<>(name, version, null, GET | IDEMPOTENT);
  }

  /** Describes a POST with no result. */
  public static WireMethod<Void> post(String name, String version) {
    return new WireMethod<>(name, version, null, 0);
  }

  /** Sends the call with no signature. */
  public WireMethod<R> unsigned() {
    return new WireMethod<>(name, version, result, traits | UNSIGNED);
  }

  /** Requires a session. */
  public WireMethod<R> needsSession() {
    return new WireMethod<>(name, version, result, traits | SESSION);
  }

  /** Marks the call as safe to retry. */
  public WireMethod<R> idempotent() {
    return new WireMethod<>(name, version, result, traits | IDEMPOTENT);
  }

  /** Gives the method a result. */
  public <T> WireMethod<T> returning(WireType<T> type) {
    return new WireMethod<>(name, version, type, traits);
  }

  /** Makes the result a stream of bytes. */
  public WireMethod<Download> download() {
    return new WireMethod<>(name, version, null, traits | DOWNLOAD);
  }

  boolean isSigned() {
    return (traits & UNSIGNED) == 0;
  }

  boolean isSessionNeeded() {
    return (traits & SESSION) != 0;
  }

  boolean isIdempotent() {
    return (traits & IDEMPOTENT) != 0;
  }

  boolean isGet() {
    return (traits & GET) != 0;
  }

  boolean isDownload() {
    return (traits & DOWNLOAD) != 0;
  }
}
