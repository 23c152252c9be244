package io.sprunje.ui.internal.page;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.Settings;
import io.sprunje.result.UnavailableException;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.AccessDeniedException;
import jakarta.persistence.EntityManager;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.web.servlet.IServletWebExchange;

/** One rendering of one page. */
public final class Page {
  private final SprunjeFilter filter;
  private final ITemplateContext context;
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Messages messages;
  private final Problems malformed = new Problems();
  private final Parameters parameters;
  private final Set<String> printed = new HashSet<>();
  private final Map<String, String> prefixes = new HashMap<>();
  private final Map<String, List<String>> choices = new HashMap<>();

  /** A fragment of the application's. */
  public record Fragment(String template, String selector) {}

  public Page(SprunjeFilter filter, IExpressionContext context) {
    if (!(context instanceof IWebContext web
        && web.getExchange() instanceof IServletWebExchange exchange)) {
      throw new IllegalStateException("#sprunje needs a WebContext over a servlet request.");
    }
    this.filter = filter;
    this.context = (ITemplateContext) context;
    this.request = (HttpServletRequest) exchange.getNativeRequestObject();
    this.response = (HttpServletResponse) exchange.getNativeResponseObject();
    this.messages = new Messages(this.context);
    Object forwarded = request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING);
    this.parameters =
        Parameters.parse(
            forwarded instanceof String query ? query : request.getQueryString(), malformed);
  }

  public Messages messages() {
    return messages;
  }

  public Settings settings() {
    return filter.settings();
  }

  /** The parameters in the visitor's address bar. */
  public Parameters parameters() {
    return parameters;
  }

  /** The parameters that could not be decoded. */
  public List<Problem> malformed() {
    return malformed.list();
  }

  /** True the first time for each name, for markup that a page needs once. */
  public boolean once(String name) {
    return printed.add(name);
  }

  /** An id that no earlier call gave. */
  public String uniqueId(String wanted) {
    return once("#" + wanted) ? wanted : uniqueId(wanted + "-");
  }

  /** The prefix of a table's parameters: none for the page's first table. */
  public String prefix(String table) {
    boolean first = prefixes.isEmpty();
    return prefixes.computeIfAbsent(table, name -> first ? "" : name);
  }

  /** What each dropdown so far has selected, by its name. */
  public Map<String, List<String>> choices() {
    return choices;
  }

  public Fragment fragment(String reference) {
    String[] parts = reference.split("::", 2);
    String template = parts.length == 2 ? parts[0].strip() : "";
    // The % keeps a fragment named like an element, such as "link", from selecting those too.
    return new Fragment(
        template.isEmpty() ? context.getTemplateData().getTemplate() : template,
        "%" + parts[parts.length - 1].strip());
  }

  /** The URL of one of the kit's static files. */
  public String asset(String name) {
    return request.getContextPath() + "/sprunje/" + name + "?v=" + Assets.version(name);
  }

  /** The URL of a path that the filter answers. */
  public String api(String path, Parameters query) {
    String url = request.getContextPath() + filter.path() + "/" + path;
    return query.all().isEmpty() ? url : url + "?" + query.encode();
  }

  /** Fails with the fix if a fragment's protocol is switched off. */
  public void require(Protocol protocol, String factory) {
    if (!filter.serves(protocol)) {
      throw new DeclarationException(
          "This fragment needs enable(Protocol." + factory + "()) on the filter.");
    }
  }

  /** A table as its access rule grants it to the visitor. */
  public Sprunje<?> table(String name) {
    return filter.table(name, request);
  }

  public TableSchema schema(Sprunje<?> table) {
    return table.schema(filter.entityManagerFactory());
  }

  public <V> V read(Function<EntityManager, V> work) {
    return filter.withEntityManager(request, work);
  }

  /**
   * Runs a step that reads a table. If the visitor is refused or the database is away, the page
   * gets the status that the API would give.
   *
   * @return the message to show in place of the table, or null if the step succeeded
   */
  public @Nullable String attempt(Runnable step) {
    if (!response.containsHeader("Cache-Control")) {
      response.setHeader("Cache-Control", "private, no-cache");
    }
    try {
      step.run();
      return null;
    } catch (AccessDeniedException e) {
      e.applyTo(response);
      return messages.get("denied." + e.status());
    } catch (UnavailableException e) {
      response.setStatus(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
      return messages.get("unavailable");
    }
  }
}
