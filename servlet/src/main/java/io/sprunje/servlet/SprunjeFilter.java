package io.sprunje.servlet;

import static java.util.Objects.requireNonNull;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.work.Lease;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import io.sprunje.servlet.access.Access;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.servlet.internal.http.Catalog;
import io.sprunje.servlet.internal.http.Endpoint;
import io.sprunje.servlet.internal.http.Managers;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterConfig;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests for registered tables, and passes every other request down the chain. It keeps
 * no state between requests.
 *
 * <pre>{@code
 * context
 *     .addFilter("sprunje", SprunjeFilter.builder(factory).table(owls, Access.everyone()).build())
 *     .addMappingForUrlPatterns(null, true, "/api/*");
 * }</pre>
 */
public final class SprunjeFilter implements Filter {
  private static final String ATTRIBUTE = SprunjeFilter.class.getName() + ":";
  private static final String DEFAULT_PATH = "/api";

  private volatile @Nullable Router router;
  private volatile String path = DEFAULT_PATH;
  private volatile @Nullable EntityManagerFactory ownFactory;

  /**
   * For {@code web.xml}, with two init parameters: {@code persistence-unit}, and {@code setup}, the
   * name of a {@link SprunjeSetup}. The filter opens the persistence unit, and closes it.
   */
  public SprunjeFilter() {}

  private SprunjeFilter(Router router, String path) {
    this.router = router;
    this.path = path;
  }

  /** Starts a filter over a factory, which stays the application's to close. */
  public static Builder builder(EntityManagerFactory factory) {
    return new Builder(factory);
  }

  /**
   * The application's one started filter. Filters start before servlets do.
   *
   * @throws IllegalStateException if there is none, or there are several
   */
  public static SprunjeFilter of(ServletContext context) {
    List<String> names =
        Collections.list(context.getAttributeNames()).stream()
            .filter(n -> n.startsWith(ATTRIBUTE))
            .toList();
    if (names.size() != 1) {
      throw new IllegalStateException(
          "Expected one started SprunjeFilter but found "
              + names.size()
              + ". Pass the filter itself.");
    }
    return (SprunjeFilter) context.getAttribute(names.get(0));
  }

  /**
   * Answers a native request for any table, registered or not, errors included. No access rule is
   * applied: the calling servlet decides, or takes the table from {@link #table}.
   */
  public void respond(Sprunje<?> table, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    router().respond(table, request, response);
  }

  /**
   * The first half of {@link #respond}: the native request in a query string and a posted form. Any
   * other body is left unread. Mistakes in parameters are reported when the request runs; pass any
   * exception to {@link #sendFailure}.
   */
  public SprunjeRequest parse(HttpServletRequest request) throws IOException {
    return router().parse(request);
  }

  /** The second half of {@link #respond}: sends a result in the format that its request names. */
  public void send(SprunjeResult result, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    router().send(result, request, response);
  }

  /**
   * Sends the problem document for one of Sprunje's exceptions that stands for a 4xx or a 503.
   *
   * @return false for any other exception, with the response untouched
   */
  public boolean sendFailure(
      RuntimeException fault, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    return router().sendFailure(fault, request, response);
  }

  /**
   * A registered table as its access rule grants it to this caller.
   *
   * @throws AccessDeniedException if the rule refuses
   */
  public Sprunje<?> table(String name, HttpServletRequest request) {
    RelatedTables granted = router().catalog().grantedTo(request);
    return granted.forReading(name).among(granted);
  }

  /**
   * Does work on the entity manager that the filter itself would use for a request, as pages do. It
   * is closed afterwards if it was opened for this.
   */
  public <V> V withEntityManager(HttpServletRequest request, Function<EntityManager, V> work) {
    Managers managers = router().catalog().managers();
    try (Lease lease = managers.lease(request)) {
      return work.apply(lease.manager());
    } catch (RuntimeException e) {
      throw managers.translation().apply(request, e);
    }
  }

  /** Whether a protocol is switched on. */
  public boolean serves(Protocol protocol) {
    return router().serves(protocol.endpoint);
  }

  /** The factory that the tables are read through. */
  public EntityManagerFactory entityManagerFactory() {
    return router().catalog().factory();
  }

  /** The limits and zone that requests run under. */
  public Settings settings() {
    return router().catalog().settings();
  }

  /**
   * The path below the context under which tables are served: that of the filter's mapping, such as
   * {@code /data} for {@code /data/*}, or else that of {@link Builder#path}.
   */
  public String path() {
    return path;
  }

  /**
   * All that the filter answers below {@link #path}, for a framework that routes requests to {@link
   * #doFilter} itself. Each is a pattern such as {@code /select2/owls/*}, where {@code *} stands
   * for text within a segment and {@code **} for any segments.
   */
  public List<String> routes() {
    return router().routes();
  }

  /** Not API, and free to change in any release: what the UI kit shares with the filter. */
  public Catalog internal() {
    return router().catalog();
  }

  @Override
  public void init(FilterConfig config) throws ServletException {
    if (router == null) {
      WebXml declared = new WebXml(config);
      SprunjeSetup setup = declared.setup();
      EntityManagerFactory factory =
          Persistence.createEntityManagerFactory(declared.persistenceUnit());
      try {
        Builder builder = builder(factory);
        setup.configure(builder);
        router = builder.build().router();
        path = builder.path;
        ownFactory = factory;
      } catch (RuntimeException e) {
        factory.close();
        throw e;
      }
    }
    ServletContext context = config.getServletContext();
    FilterRegistration registration = context.getFilterRegistration(config.getFilterName());
    if (registration != null) {
      registration.getUrlPatternMappings().stream()
          .filter(pattern -> pattern.matches("/.+/\\*"))
          .findFirst()
          .ifPresent(pattern -> path = pattern.substring(0, pattern.length() - "/*".length()));
    }
    context.setAttribute(ATTRIBUTE + config.getFilterName(), this);
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    boolean answered =
        request instanceof HttpServletRequest httpRequest
            && response instanceof HttpServletResponse httpResponse
            && router().route(path, httpRequest, httpResponse);
    if (!answered) {
      chain.doFilter(request, response);
    }
  }

  @Override
  public void destroy() {
    EntityManagerFactory factory = ownFactory;
    if (factory != null && factory.isOpen()) {
      factory.close();
    }
  }

  private Router router() {
    return requireNonNull(router, "The container has not started this filter yet.");
  }

  /** Collects tables, protocols and settings. For one thread. */
  public static final class Builder {
    private final EntityManagerFactory factory;
    private final Map<String, Catalog.Entry<?>> tables = new LinkedHashMap<>();
    private final Map<String, Endpoint> endpoints = new HashMap<>();
    private Settings settings = Settings.defaults();
    private String path = DEFAULT_PATH;
    private Function<HttpServletRequest, @Nullable EntityManager> lender = request -> null;
    private @Nullable Function<HttpServletRequest, EntityManager> opener;
    private BiConsumer<HttpServletRequest, EntityManager> preparation = (request, manager) -> {};
    private @Nullable BiPredicate<HttpServletRequest, String> roles;
    private BiFunction<HttpServletRequest, RuntimeException, RuntimeException> translation =
        (request, fault) -> fault;

    private Builder(EntityManagerFactory factory) {
      this.factory = factory;
    }

    /** Serves a table to those whom a rule lets in; {@link Access#everyone} makes it public. */
    public <T> Builder table(Sprunje<T> table, Access<T> access) {
      return add(new Catalog.Entry<>(table, requireNonNull(access), null));
    }

    /**
     * Serves a table, and takes writes to it from those whom both rules let in, one after the
     * other.
     */
    public <T> Builder table(Sprunje<T> table, Access<T> access, Access<T> writes) {
      return add(new Catalog.Entry<>(table, requireNonNull(access), requireNonNull(writes)));
    }

    private Builder add(Catalog.Entry<?> entry) {
      Sprunje<?> table = entry.table();
      if (tables.putIfAbsent(table.name(), entry) != null) {
        throw new DeclarationException(
            "Two tables are named \"" + table.name() + "\". Rename one with named().");
      }
      return this;
    }

    /** Switches protocols on, for all tables. */
    public Builder enable(Protocol... protocols) {
      for (Protocol protocol : protocols) {
        endpoints.put(protocol.endpoint.prefix(), protocol.endpoint);
      }
      return this;
    }

    /**
     * Sets the path of a filter that is mapped to everything, or not at all. It is {@code /api}
     * unless set.
     *
     * @param path one or more segments, each after a slash; or none, to serve at the root of the
     *     context
     */
    public Builder path(String path) {
      if (!path.matches("(/[\\w~-][\\w.~-]*)*")) {
        throw new DeclarationException(
            "\"" + path + "\" cannot be the tables' path. Use one such as /api or /data/v1.");
      }
      this.path = path;
      return this;
    }

    /** Sets the limits and the zone. */
    public Builder settings(Settings settings) {
      this.settings = requireNonNull(settings);
      return this;
    }

    /**
     * Uses the application's own entity manager for a request, and leaves it open. Where the
     * function gives null, one is found or opened as if it had not been set.
     */
    public Builder borrowEntityManager(
        Function<HttpServletRequest, @Nullable EntityManager> lender) {
      this.lender = requireNonNull(lender);
      return this;
    }

    /**
     * Opens the entity manager for a request, as for its tenant. Sprunje closes it. Without this, a
     * request uses the one that Spring has bound to its thread, or else a new one from the factory.
     */
    public Builder openEntityManager(Function<HttpServletRequest, EntityManager> opener) {
      this.opener = requireNonNull(opener);
      return this;
    }

    /**
     * Adds a step that prepares the entity manager before it is used, wherever it came from, as to
     * enable a Hibernate filter. A page may run the step more than once.
     */
    public Builder prepareEntityManager(BiConsumer<HttpServletRequest, EntityManager> step) {
      this.preparation = preparation.andThen(step);
      return this;
    }

    /** Sets what {@code isUserInRole} answers within access rules, as for a hierarchy of roles. */
    public Builder checkRoles(BiPredicate<HttpServletRequest, String> roles) {
      this.roles = requireNonNull(roles);
      return this;
    }

    /**
     * Adds a step that replaces an exception from an access rule or a hook, such as a security
     * library's with an {@link AccessDeniedException}. It returns any other as it is.
     */
    public Builder translateExceptions(
        BiFunction<HttpServletRequest, RuntimeException, RuntimeException> step) {
      requireNonNull(step);
      var earlier = translation;
      this.translation = (request, fault) -> step.apply(request, earlier.apply(request, fault));
      return this;
    }

    /**
     * Checks every declaration, and makes the filter.
     *
     * @throws DeclarationException if a declaration does not fit its entity, or a table has the
     *     name of a protocol's prefix
     */
    public SprunjeFilter build() {
      Managers managers = new Managers(factory, lender, opener, preparation, translation);
      HostSecurity security = new HostSecurity(roles, translation);
      Map<String, Catalog.Entry<?>> secured = new LinkedHashMap<>(tables);
      secured.replaceAll((name, entry) -> security.around(entry));
      return new SprunjeFilter(
          new Router(new Catalog(managers, settings, secured), endpoints), path);
    }
  }
}
