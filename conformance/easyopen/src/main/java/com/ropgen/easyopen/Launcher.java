package com.ropgen.easyopen;

import java.net.InetSocketAddress;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.servlet.ServletContextHandler;
import org.eclipse.jetty.servlet.ServletHolder;
import org.springframework.web.context.support.AnnotationConfigWebApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Serves the application on a free port of the loopback interface. */
public final class Launcher {
  private Launcher() {}

  /** Prints the gateway's URL, and runs until standard input ends, so that it never outlives its parent. */
  public static void main(String[] args) throws Exception {
    Logger.getLogger("").setLevel(Level.WARNING);
    AnnotationConfigWebApplicationContext beans = new AnnotationConfigWebApplicationContext();
    beans.register(Gateway.class, GoodsService.class);
    beans.register(RequestMappingHandlerMapping.class, RequestMappingHandlerAdapter.class);
    ServletHolder dispatcher = new ServletHolder(new DispatcherServlet(beans));
    dispatcher.setInitOrder(1);
    ServletContextHandler application = new ServletContextHandler(ServletContextHandler.SESSIONS);
    application.addServlet(dispatcher, "/");
    Server server = new Server(new InetSocketAddress("127.0.0.1", 0));
    server.setHandler(application);
    try {
      server.start();
      int port = ((ServerConnector) server.getConnectors()[0]).getLocalPort();
      System.out.println("http://127.0.0.1:" + port + "/api");
      while (System.in.read() >= 0) {
        continue;
      }
    } finally {
      server.stop();
    }
  }
}
