package io.sprunje.servlet.internal.http;

import static java.util.Objects.requireNonNull;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.servlet.access.Access;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;

/** The registered tables, and what all requests for them share. */
public final class Catalog {
  private final EntityManagerFactory factory;
  private final Settings settings;
  private final Map<String, Entry<?>> tables;
  private final Semaphore exports;

  /** A table and its rule. */
  public record Entry<T>(Sprunje<T> table, Access<T> access) {
    Sprunje<T> grant(HttpServletRequest request) {
      return requireNonNull(access.grant(request, table), "An access rule must return a table.");
    }
  }

  public Catalog(EntityManagerFactory factory, Settings settings, Map<String, Entry<?>> tables) {
    this.factory = factory;
    this.settings = settings;
    this.tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
    this.exports = new Semaphore(settings.get(Limit.CONCURRENT_EXPORTS));
    tables.values().forEach(entry -> entry.table().check(factory));
  }

  public EntityManagerFactory factory() {
    return factory;
  }

  public Settings settings() {
    return settings;
  }

  public Set<String> names() {
    return tables.keySet();
  }

  public Sprunje<?> grant(String name, HttpServletRequest request) {
    Entry<?> entry = tables.get(name);
    if (entry == null) {
      throw new DeclarationException(
          "No table is registered as \"%s\". There are: %s."
              .formatted(name, String.join(", ", names())));
    }
    return entry.grant(request);
  }

  Semaphore exports() {
    return exports;
  }
}
