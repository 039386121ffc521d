package com.ropgen.sdk.rop;

import java.io.IOException;

/** A program that makes one write, for tests that need their own class path or environment. */
final class Partner {
  private Partner() {}

  /** Prints the outcome and how many requests arrived. The arguments, if any, are the credentials. */
  public static void main(String[] args) throws IOException {
    try (ScriptedServer server = new ScriptedServer(ScriptedServer.gzipWithLongHeader("{\"a\":[1.50,\"\t\"]}"))) {
      String stage = "build";
      try {
        ClientBuilder<RopClient> builder = server.client();
        if (args.length > 0) {
          builder.credentials(args[0].equals("null") ? null : args[0], args[1].equals("null") ? null : args[1]);
        }
        RopClient client = builder.build();
        stage = "call";
        System.out.print(client.call(RawRequest.post("order.create").build(), CallOptions.none()));
      } catch (RopException | LinkageError e) {
        System.out.print(e.getClass().getSimpleName() + " in " + stage);
      }
      System.out.print(", " + server.requests.size() + " sent");
    }
  }
}
