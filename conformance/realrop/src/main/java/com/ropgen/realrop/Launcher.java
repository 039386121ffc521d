package com.ropgen.realrop;

import java.net.InetSocketAddress;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.webapp.WebAppContext;

/** Serves the application on a free port of the loopback interface. */
public final class Launcher {
  private Launcher() {}

  /**
   * Prints the gateway's URL, and runs until standard input ends, so that it never outlives its parent.
   *
   * @param args the folder that holds WEB-INF
   */
  public static void main(String[] args) throws Exception {
    WebAppContext application = new WebAppContext(args[0], "/");
    application.setDefaultsDescriptor(null);
    application.setThrowUnavailableOnStartupException(true);
    application.setMaxFormContentSize(16 << 20);
    Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
    server.setHandler(application);
    try {
      server.start();
      int port = ((ServerConnector) server.getConnectors()[0]).getLocalPort();
      System.out.println("http://127.0.0.1:" + port + "/router");
      while (System.in.read() >= 0) {
        continue;
      }
    } finally {
      server.stop();
    }
  }
}
