package io.sprunje.ui.internal.page;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.TextMatch;
import io.sprunje.result.UnavailableException;
import io.sprunje.schema.TableSchema;
import io.sprunje.servlet.Protocol;
import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.ui.internal.fetch.Search;
import io.sprunje.ui.internal.spring.BoundField;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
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
  private final boolean loose;
  private final Optional<Depth> depth;
  private final Problems malformed = new Problems();
  private final Parameters parameters;
  private final Set<String> printed = new HashSet<>();
  private final Map<String, Integer> keys = new HashMap<>();
  private final Map<String, String> prefixes = new HashMap<>();
  private final Map<String, List<String>> choices = new HashMap<>();

  /** A fragment of the application's. */
  public record Fragment(String template, String selector) {}

  public Page(SprunjeFilter filter, IExpressionContext context, boolean loose) {
    if (!(context instanceof IWebContext web
        && web.getExchange() instanceof IServletWebExchange exchange)) {
      throw new IllegalStateException("#sprunje needs a WebContext over a servlet request.");
    }
    this.filter = filter;
    this.loose = loose;
    this.context = (ITemplateContext) context;
    this.request = (HttpServletRequest) exchange.getNativeRequestObject();
    this.response = (HttpServletResponse) exchange.getNativeResponseObject();
    this.messages = new Messages(this.context);
    this.depth = Depth.askedBy(request);
    this.parameters =
        Parameters.parse(Search.queryOf(request), malformed).without(p -> Search.isOwn(p.name()));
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

  /** The parameters in the body of a POST. The container's map has the query string's first. */
  public Parameters sentForm() {
    Map<String, String[]> all = posted() ? request.getParameterMap() : Map.of();
    return new Parameters(
        all.entrySet().stream()
            .flatMap(
                each ->
                    Stream.of(each.getValue())
                        .skip(parameters.values(each.getKey()).size())
                        .map(value -> new Parameter(each.getKey(), value)))
            .toList());
  }

  /** The property of a Spring form's object that an input here is bound to, if any. */
  public @Nullable BoundField bound(String name) {
    return context.containsVariable(BoundField.OBJECT) ? BoundField.of(name, context) : null;
  }

  /** The parameters that could not be decoded. */
  public List<Problem> malformed() {
    return malformed.list();
  }

  /** True the first time for each name, for markup that a page needs once. */
  public boolean once(String name) {
    return printed.add(name);
  }

  /** True for the first fragment that has to bring the stylesheet and the script itself. */
  public boolean lacksAssets() {
    boolean firstInBody = once("assets in the body");
    return once("assets") || (firstInBody && Htmx.asks(request));
  }

  /**
   * What links to this page start with. That is nothing, so that they hold behind a proxy that
   * changes the path, unless the markup is loaded into another page.
   */
  public String path() {
    return Htmx.embeddedPath(request);
  }

  /** An id that no earlier call gave. */
  public String uniqueId(String wanted) {
    return once("#" + wanted) ? wanted : uniqueId(wanted + "-");
  }

  /** A name for a URL to find a fragment by, which each rendering of the page gives alike. */
  public String uniqueKey(String wanted) {
    int count = keys.merge(wanted, 1, Integer::sum);
    return count == 1 ? wanted : wanted + "*" + count;
  }

  /** The search that this rendering is for, or null if a visitor is to see it. */
  public @Nullable Search search() {
    return Search.within(request);
  }

  public boolean posted() {
    return !List.of("GET", "HEAD").contains(request.getMethod());
  }

  /** What the script has asked for, if it is the one that asks. */
  public Optional<Depth> depth() {
    return depth;
  }

  /** Whether the script is known to fetch this page's summaries, which are slow. */
  public boolean wasSlow() {
    return Depth.wasSlow(request);
  }

  public HttpServletRequest request() {
    return request;
  }

  public void setStatus(int status) {
    response.setStatus(status);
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
    String selector = "%" + parts[parts.length - 1].strip();
    return new Fragment(
        template.isEmpty() || template.equals("this")
            ? OwnTemplate.having(selector, context)
            : template,
        selector);
  }

  /** The URL of one of the kit's static files. */
  public String asset(String name) {
    return Assets.url(name, request, target -> fetchUrl(parameters, target));
  }

  /** The URLs of the script's modules, unless it is the script that asks. */
  public List<String> modules() {
    return depth.isPresent() ? List.of() : Assets.MODULES.stream().map(this::asset).toList();
  }

  /** The URL of a path that the filter answers. */
  public String api(String path, Parameters query) {
    String url = request.getContextPath() + filter.path() + "/" + path;
    Parameters all = loose ? query.plus("text_match", "loose") : query;
    return all.all().isEmpty() ? url : url + "?" + all.encode();
  }

  /** A request as this page makes it for its visitor. */
  public SprunjeRequest ask(SprunjeRequest request, Visitor visitor) {
    return (loose ? request.withTextMatch(TextMatch.LOOSE) : request).internal(visitor);
  }

  /** The page's own URL, made to ask one of its fragments for something other than HTML. */
  public String fetchUrl(Parameters query, String target) {
    return path() + "?" + query.plus(Search.TARGET, target).encode();
  }

  /** Fails with the fix if the API may be asked for a table, and the protocol is switched off. */
  public void require(Source source, Protocol protocol, String factory) {
    if (source.passed() == null && !filter.serves(protocol)) {
      throw new DeclarationException(
          "This fragment needs enable(Protocol." + factory + "()) on the filter.");
    }
  }

  /** A table as its access rule grants it to the visitor. */
  public Sprunje<?> table(Source source) {
    Sprunje<?> passed = source.passed();
    return passed == null
        ? filter.table(source.name(), request)
        : filter.internal().grant(passed, request);
  }

  /**
   * A granted table as the visitor may change it, or nothing if it is registered with no rule for
   * writes.
   *
   * @throws AccessDeniedException if that rule refuses
   */
  public Optional<Sprunje<?>> forWriting(Source source, Sprunje<?> granted) {
    return filter.internal().grantWrites(source.name(), granted, request).map(table -> table);
  }

  /**
   * Whether nothing has narrowed a granted table, so that the API has no more of it than the page.
   */
  public boolean isWhole(Source source, Sprunje<?> granted) {
    return source.passed() == null && filter.internal().isWhole(source.name(), granted);
  }

  public TableSchema schema(Sprunje<?> table) {
    return table.schema(filter.entityManagerFactory());
  }

  /** The primary key of an object, if it is an entity that has one. */
  public Optional<Object> keyOf(Object object) {
    EntityManagerFactory factory = filter.entityManagerFactory();
    return Optional.of(object)
        .filter(
            o ->
                factory.getMetamodel().getEntities().stream()
                    .anyMatch(type -> type.getJavaType().isInstance(o)))
        .map(factory.getPersistenceUnitUtil()::getIdentifier);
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
    if (once("vary")) {
      response.addHeader("Vary", Depth.HEADER);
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
