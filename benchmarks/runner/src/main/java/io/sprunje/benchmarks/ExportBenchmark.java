package io.sprunje.benchmarks;

import io.sprunje.demo.data.Database;
import io.sprunje.demo.tables.TrackSprunje;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.EnumSet;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Every row over HTTP, from Jetty on loopback to a client that throws the bytes away. */
@State(Scope.Benchmark)
public class ExportBenchmark {
  @Param("1000000")
  public int tracks;

  @Param("csv")
  public String variant;

  @Param("sprunje")
  public String contender;

  private Database store;
  private Server server;
  private URI uri;

  @Setup
  public void open() throws Exception {
    store = Stores.open(tracks);
    server = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    ServletContextHandler context = new ServletContextHandler("/");
    context.addFilter(
        SprunjeFilter.builder(store.factory()).table(new TrackSprunje(), Access.everyone()).build(),
        "/sprunje/*",
        EnumSet.of(DispatcherType.REQUEST));
    context.addServlet(
        new HttpServlet() {
          @Override
          protected void doGet(HttpServletRequest request, HttpServletResponse response)
              throws IOException {
            new Jdbc(store.pool()).export(variant.equals("csv"), response.getOutputStream());
          }
        },
        "/");
    server.setHandler(context);
    server.start();
    int port = ((ServerConnector) server.getConnectors()[0]).getLocalPort();
    uri =
        URI.create(
            "http://127.0.0.1:"
                + port
                + "/"
                + contender
                + "/tracks?size=all&listable=false&format="
                + variant);
  }

  @TearDown
  public void close() throws Exception {
    server.stop();
    store.close();
  }

  @Benchmark
  public long reply() throws IOException {
    try (InputStream in = uri.toURL().openStream()) {
      return in.transferTo(OutputStream.nullOutputStream());
    }
  }
}
