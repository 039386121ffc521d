package com.ropgen.sdk.rop;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** Calls a gateway. Generated clients are built on it, and it can make raw calls by itself. */
public class RopClient implements AutoCloseable {
  private final Settings settings;
  /** Null when the transport is the caller's, or another client's. */
  private final OkHttpTransport ownTransport;

  RopClient(Settings settings) {
    this.settings = settings;
    settings.clientTimeout = settings.timeout;
    settings.asyncPool = Threads.newAsyncPool();
    ownTransport = Libraries.check(settings);
    settings.transport = ownTransport == null ? settings.transport : ownTransport;
  }

  private RopClient(RopClient original, CallOptions options) {
    settings = original.settings.with(options);
    settings.clientTimeout = settings.timeout;
    ownTransport = null;
  }

  /** Starts a client for a platform. */
  public static ClientBuilder<RopClient> builder(GatewayProfile profile) {
    return builder(profile, "", Function.identity());
  }

  /** Starts a client that wraps this one. */
  public static <C> ClientBuilder<C> builder(GatewayProfile profile, String defaultUrl, Function<RopClient, C> wrap) {
    return builder(profile, defaultUrl, "ropgen", wrap);
  }

  /** For generated code: starts a client that wraps this one, and names a product in User-Agent. */
  public static <C> ClientBuilder<C> builder(
      GatewayProfile profile, String defaultUrl, String product, Function<RopClient, C> wrap) {
    return new ClientBuilder<>(profile, defaultUrl, wrap)
        .header("User-Agent", product + " (java " + System.getProperty("java.version") + ")");
  }

  /** Returns a cheap copy whose calls have these options. It shares this client's connections, and needs no closing. */
  public RopClient withOptions(CallOptions options) {
    return new RopClient(this, options);
  }

  /** Calls a method by name, and returns null or a string, boolean, BigDecimal, list or map. */
  public Object call(RawRequest request, CallOptions options) {
    return call(request.method, request.params, options);
  }

  /** For generated code: calls a typed method. */
  @SuppressWarnings("unchecked")
  public <R> R call(WireMethod<R> method, WireObject request, CallOptions options) {
    Settings own = settings.with(options);
    Cancellation cancellation = own.cancellation == null ? new Cancellation() : own.cancellation;
    Invocation invocation = new Invocation(own, method, request, cancellation);
    return (R) invocation.finish(invocation.start(false));
  }

  /** Calls a method by name without blocking. Cancelling the future ends the call. */
  public CompletableFuture<Object> callAsync(RawRequest request, CallOptions options) {
    return callAsync(request.method, request.params, options);
  }

  /** For generated code: calls a typed method without blocking. */
  public <R> CompletableFuture<R> callAsync(WireMethod<R> method, WireObject request, CallOptions options) {
    return new AsyncCall<R>(settings.with(options)).start(method, request);
  }

  /** Closes idle connections, unless the transport was supplied. Calls in progress go on. */
  @Override
  public void close() {
    if (ownTransport != null) {
      ownTransport.closeIdleConnections();
    }
  }

  @Override
  public String toString() {
    return "Client{url=" + settings.endpoint + ", appKey=" + settings.appKey + ", format=" + settings.format + "}";
  }
}
