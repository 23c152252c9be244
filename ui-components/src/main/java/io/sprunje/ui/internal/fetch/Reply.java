package io.sprunje.ui.internal.fetch;

import io.sprunje.request.Parameters;
import io.sprunje.servlet.internal.http.Catalog;
import io.sprunje.servlet.internal.http.Exchange;
import io.sprunje.servlet.internal.standard.NativeEndpoint;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What is sent in place of a page. It has the filter's limits, slots and errors. */
public final class Reply {
  private final String query;
  private final Reworded request;
  private final TakenResponse response;
  private final Exchange exchange;

  /** A fragment's way to answer. */
  @FunctionalInterface
  public interface Work {
    void on(Reply reply) throws IOException;
  }

  Reply(Catalog catalog, String query, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    this.query = query;
    this.request = new Reworded(request);
    this.response = TakenResponse.from(request, response);
    this.exchange = new Exchange(catalog, "", this.request, this.response);
  }

  /** If this throws, the stream stays open, so that the container breaks the connection. */
  void send(Work work) throws IOException {
    exchange.handle(new NativeEndpoint(), unused -> work.on(this));
    response.getOutputStream().close();
  }

  /** Sends the browser on to a URL of the same page. */
  public void redirect(String url) {
    response.setStatus(HttpServletResponse.SC_SEE_OTHER);
    response.setHeader("Location", url);
  }

  /** What a script has asked of the fragment, in its protocol's parameters. */
  public Parameters asked() {
    return Parameters.parse(query);
  }

  /** The exchange, in which a protocol finds these parameters and none of the page's. */
  public Exchange exchange(Parameters parameters) throws IOException {
    request.query = parameters.encode();
    try {
      // They are read once. The application's rules and hooks, which run later, see the real ones.
      exchange.parameters();
      return exchange;
    } finally {
      request.query = null;
    }
  }

  private static final class Reworded extends HttpServletRequestWrapper {
    private @Nullable String query;

    Reworded(HttpServletRequest request) {
      super(request);
    }

    /** A posted form is not the protocol's either. */
    @Override
    public String getMethod() {
      return query == null ? super.getMethod() : "GET";
    }

    @Override
    public String getQueryString() {
      return query == null ? super.getQueryString() : query;
    }
  }
}
