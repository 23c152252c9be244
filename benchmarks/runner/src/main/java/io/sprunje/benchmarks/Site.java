package io.sprunje.benchmarks;

import io.sprunje.demo.tables.StoreTables;
import io.sprunje.demo.web.DemoPage;
import io.sprunje.demo.web.PageServlet;
import io.sprunje.servlet.SprunjeFilter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServlet;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.ee10.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.ContextHandlerCollection;
import org.eclipse.jetty.util.component.LifeCycle;

/** The demo on Jetty, on loopback, with a context for each provider. */
final class Site implements AutoCloseable {
  private final Server server =
      new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
  private final ContextHandlerCollection contexts = new ContextHandlerCollection();

  /** Takes other servlets too, each by the name of its context. */
  Site(List<Unit> units, Map<String, HttpServlet> others) throws Exception {
    server.setHandler(contexts);
    for (Unit unit : units) {
      SprunjeFilter tables = StoreTables.register(SprunjeFilter.builder(unit.factory())).build();
      ServletContextHandler context = context(unit.name());
      context.addFilter(tables, "/api/*", EnumSet.of(DispatcherType.REQUEST));
      ServletHolder pages = new ServletHolder(new PageServlet(tables));
      Stream.of(DemoPage.mappings()).forEach(mapping -> context.addServlet(pages, mapping));
    }
    others.forEach((name, servlet) -> context(name).addServlet(servlet, "/"));
    server.start();
  }

  private ServletContextHandler context(String name) {
    ServletContextHandler context = new ServletContextHandler("/" + name);
    contexts.addHandler(context);
    return context;
  }

  @Override
  public void close() {
    LifeCycle.stop(server);
  }

  /** The body of a reply, over a connection that is kept alive. */
  InputStream open(String path, Map<String, String> headers) throws IOException {
    int port = ((ServerConnector) server.getConnectors()[0]).getLocalPort();
    HttpURLConnection connection =
        (HttpURLConnection)
            URI.create("http://127.0.0.1:" + port + "/" + path)
                .toURL()
                .openConnection(Proxy.NO_PROXY);
    connection.setRequestProperty("Accept", "*/*");
    headers.forEach(connection::setRequestProperty);
    return connection.getInputStream();
  }

  byte[] get(String path, Map<String, String> headers) throws IOException {
    try (InputStream in = open(path, headers)) {
      return in.readAllBytes();
    }
  }
}
