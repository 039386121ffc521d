package com.ropgen.sdk.rop;

/** Tries the libraries when a client is built. An application may pin ones that would fail only after a write. */
final class Libraries {
  private Libraries() {}

  static void check(Settings settings) {
    check("jackson-core 2.8 or a later 2.x", () -> JsonReader.read("{\"a\":[1,\"b\",true]}"));
    if (settings.format == Format.XML) {
      check("a StAX parser", () -> XmlReader.read("<a b=\"c\">d</a>"));
    }
    if (settings.transport == null || settings.transport instanceof OkHttpTransport) {
      // A method reference would load OkHttp before the check begins.
      check("OkHttp 3.12 or later, with the Okio and Kotlin that it asks for", () -> OkHttpRehearsal.runOnce());
    }
  }

  private static void check(String needed, Runnable trial) {
    try {
      trial.run();
    } catch (LinkageError e) {
      throw new RefusedException("the class path must have " + needed + ": " + e, e);
    }
  }
}
