package io.sprunje.servlet.internal.http;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.format.Json;
import io.sprunje.internal.format.Shown;
import io.sprunje.internal.text.Names;
import io.sprunje.internal.work.LargeReplies;
import io.sprunje.internal.work.Lease;
import io.sprunje.request.Format;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problems;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.access.AccessDeniedException;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One request and its reply, with the entity manager that lives as long as they do. */
public final class Exchange {
  private static final Logger LOG = LoggerFactory.getLogger("io.sprunje.servlet");
  private static final String RETRY_SECONDS = "5";

  private final Catalog catalog;
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final RelatedTables granted;
  private final String base;
  private final Problems problems = new Problems();
  private final Budget budget;
  private final Slots.Claim claim;
  private @Nullable Lease lease;
  private @Nullable Parameters parameters;
  private boolean chunked;

  /** What a protocol does with an exchange. */
  @FunctionalInterface
  public interface Work {
    void on(Exchange exchange) throws IOException;
  }

  /** Writes the bytes of a reply. */
  @FunctionalInterface
  public interface Body {
    void writeTo(OutputStream out) throws IOException;
  }

  public Exchange(
      Catalog catalog, String base, HttpServletRequest request, HttpServletResponse response) {
    this.base = base;
    this.budget = new Budget(catalog.settings());
    this.claim = catalog.slots().new Claim();
    this.granted = catalog.grantedTo(request);
    this.catalog = catalog;
    this.request = request;
    this.response = response;
  }

  /** Does the work, turns any fault into a reply, and lets go of what it took. */
  public void handle(Endpoint endpoint, Work work) throws IOException {
    finish(
        endpoint,
        exchange -> {
          if (allows(endpoint.methods())) {
            work.on(exchange);
          }
        });
  }

  /** As {@link #handle}, for a request whose method the application has accepted. */
  public void finish(Endpoint endpoint, Work work) throws IOException {
    response.setHeader("X-Content-Type-Options", "nosniff");
    if (!response.containsHeader("Cache-Control")) {
      // Any reply may depend on who asks.
      response.setHeader("Cache-Control", "private, no-cache");
    }
    Runnable unguard = LargeReplies.guardedBy(claim::take);
    try (claim) {
      work.on(this);
    } catch (RuntimeException e) {
      fail(endpoint, catalog.managers().translation().apply(request, e));
    } finally {
      unguard.run();
      if (lease != null) {
        lease.close();
      }
    }
  }

  private boolean allows(List<String> methods) {
    if (methods.contains(request.getMethod())) {
      return true;
    }
    response.setHeader("Allow", String.join(", ", methods) + ", OPTIONS");
    if (!request.getMethod().equals("OPTIONS")) {
      throw new Failure(405, "Use one of these methods: " + String.join(", ", methods) + ".");
    }
    response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    return false;
  }

  private void fail(Endpoint endpoint, RuntimeException fault) throws IOException {
    Failure failure = Failure.of(fault);
    if (failure.status() == 500) {
      LOG.error("A request for a table failed", fault);
    } else if (failure.status() == 503) {
      LOG.warn("A request for a table was turned away: {}", failure.detail());
    }
    if (response.isCommitted()) {
      // The container then breaks the connection, so that the part that was sent cannot look whole.
      throw new IOException("The reply failed after it had begun", fault);
    }
    response.setStatus(failure.status());
    if (fault instanceof AccessDeniedException denied) {
      denied.applyTo(response);
    } else if (failure.status() == 405 && !response.containsHeader("Allow")) {
      response.setHeader(
          "Allow", endpoint.methods().contains("GET") ? "GET, HEAD, OPTIONS" : "OPTIONS");
    } else if (failure.status() == 503) {
      response.setHeader("Retry-After", RETRY_SECONDS);
    }
    endpoint.describe(failure, this);
  }

  public HttpServletRequest request() {
    return request;
  }

  public HttpServletResponse response() {
    return response;
  }

  public Settings settings() {
    return catalog.settings();
  }

  /** What this request may still ask for, for its parser to spend. */
  public Budget budget() {
    return budget;
  }

  /** A table as its access rule grants it to this caller. */
  public Sprunje<?> table(String name) {
    return granted.forReading(name).among(granted);
  }

  /** A table to write to. The request must not come from another site's page. */
  public Sprunje<?> tableForWriting(String name) {
    Origins.refuseOthers(request);
    return granted.forWriting(name).among(granted);
  }

  /** The names of all registered tables, whoever may see them. */
  public Set<String> tableNames() {
    return catalog.names();
  }

  /** The path below the context under which the filter serves, such as {@code /api}. */
  public String base() {
    return base;
  }

  /** The body as maps, lists, text, numbers, booleans and nulls. */
  public @Nullable Object jsonBody() throws IOException {
    RequestReader reader = new RequestReader(request, settings(), budget);
    if (!reader.hasType(Format.JSON.mediaType())) {
      throw new Failure(415, "Send the body as application/json.");
    }
    return JsonBody.parse(reader.body(), budget);
  }

  /** The query string's parameters alone. */
  public Parameters query() {
    return Parameters.parse(request.getQueryString(), problems);
  }

  public TableSchema schema(Sprunje<?> table) {
    return table.schema(catalog.factory());
  }

  public EntityManager manager() {
    if (lease == null) {
      lease = catalog.managers().lease(request);
    }
    return lease.manager();
  }

  /** The query string's parameters, and then the form's. */
  public Parameters parameters() throws IOException {
    if (parameters == null) {
      parameters = new RequestReader(request, settings(), budget).parameters(problems);
    }
    return parameters;
  }

  /** Spends on the columns that {@code fields} names, before its repeats are dropped. */
  public void spendOnFields(Sprunje<?> table) throws IOException {
    long named = parameters().values("fields").stream().distinct().mapToLong(Names::count).sum();
    if (named > 0) {
      int declared = schema(table).names(FieldSchema::output).size();
      Budget.require("fields", () -> budget.spendColumns(named, declared));
    }
  }

  /** The native request that some of the parameters make, for a protocol that shares those. */
  public SprunjeRequest nativeRequest(String... names) throws IOException {
    List<String> shared = List.of(names);
    return SprunjeRequest.parse(parameters().without(p -> !shared.contains(p.base())));
  }

  /** Where a protocol puts the mistakes that it finds; {@link #run} reports them with its own. */
  public Problems problems() {
    return problems;
  }

  public SprunjeResult run(Sprunje<?> table, SprunjeRequest wanted) {
    return Shown.of(table.run(manager(), wanted.withProblems(problems.list()), settings()));
  }

  /** Takes the slot for a large result that was read before this exchange began. */
  public void hold(SprunjeResult result) {
    if (!result.isStreamed() && result.rows().size() > LargeReplies.FEW_ROWS) {
      claim.take(result.rows().size());
    }
  }

  /** Makes the reply go out with no length, however short it is, unless the client needs one. */
  public void chunked() {
    chunked = true;
  }

  public void sendJson(Json.Content content) throws IOException {
    send(Format.JSON.mediaType(), out -> Json.write(out, content));
  }

  public void sendJson(SprunjeResult result, Json.Content content) throws IOException {
    send(result, Map.of("Content-Type", Format.JSON.mediaType()), out -> Json.write(out, content));
  }

  public void send(String contentType, Body body) throws IOException {
    send(Map.of("Content-Type", contentType), body);
  }

  /** Sends a result's rows. If they are streamed they hold a connection, so only a few may be. */
  public void send(SprunjeResult result, Map<String, String> headers, Body body)
      throws IOException {
    if (!result.isStreamed()) {
      send(headers, body);
    } else if (request.getMethod().equals("HEAD")) {
      new ReplyStream(response, headers, Framing.of(request)).commit();
    } else {
      claim.take(0);
      send(headers, body);
    }
  }

  private void send(Map<String, String> headers, Body body) throws IOException {
    new ReplyStream(response, headers, Framing.of(request)).send(body, chunked);
  }
}
