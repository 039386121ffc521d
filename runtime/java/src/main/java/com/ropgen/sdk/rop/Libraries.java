package com.ropgen.sdk.rop;

import java.util.concurrent.Callable;

/** Tries the libraries when a client is built. An application may pin ones that would fail only after a write. */
final class Libraries {
  private static final String OKHTTP = "OkHttp 3.12 or later, with the Okio and Kotlin that it asks for";

  private Libraries() {}

  /** Returns the client's own transport, or null if it was given one. */
  static OkHttpTransport check(Settings settings) {
    require("jackson-core 2.8 or a later 2.x", () -> JsonReader.read("{\"a\":[1,\"b\",true]}"));
    if (settings.format == Format.XML) {
      require("a StAX parser", () -> XmlReader.read("<a b=\"c\">d</a>"));
    }
    if (settings.transport == null || settings.transport instanceof OkHttpTransport) {
      // OkHttp first needs these methods of Okio, and the Kotlin behind them, when it is already sending a request.
      require(OKHTTP, () -> new okio.Buffer().write(new byte[] {'\n'}).readUtf8LineStrict(1));
    }
    return settings.transport == null
        ? require(OKHTTP, () -> new OkHttpTransport(OkHttpConnections.newClient()))
        : null;
  }

  /** The trial must be a lambda, since a method reference would load its class before the trial begins. */
  private static <T> T require(String needed, Callable<T> trial) {
    try {
      return trial.call();
    } catch (Exception | LinkageError e) {
      throw new RefusedException("the class path must have " + needed + ": " + e, e);
    }
  }
}
