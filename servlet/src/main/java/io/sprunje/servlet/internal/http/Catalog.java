package io.sprunje.servlet.internal.http;

import static java.util.Objects.requireNonNull;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.change.ChangeRefusedException;
import io.sprunje.declare.DeclarationException;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.servlet.access.Access;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The registered tables, and what all requests for them share. */
public final class Catalog {
  private final Managers managers;
  private final Settings settings;
  private final Map<String, Entry<?>> tables;
  private final Slots slots;

  /**
   * A table and its rules.
   *
   * @param writes null if nobody may write to it
   */
  public record Entry<T>(Sprunje<T> table, Access<T> access, @Nullable Access<T> writes) {
    Sprunje<T> forReading(HttpServletRequest request) {
      return requireNonNull(access.grant(request, table), "An access rule must return a table.");
    }

    Sprunje<T> forWriting(HttpServletRequest request) {
      Sprunje<T> readable = forReading(request);
      if (writes == null) {
        throw new ChangeRefusedException(
            ChangeRefusedException.Reason.READ_ONLY,
            "The table " + table.name() + " is read-only.");
      }
      return requireNonNull(writes.grant(request, readable), "An access rule must return a table.");
    }
  }

  public Catalog(Managers managers, Settings settings, Map<String, Entry<?>> tables) {
    EntityManagerFactory factory = managers.factory();
    this.managers = managers;
    this.settings = settings;
    this.tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
    this.slots =
        new Slots(settings.get(Limit.CONCURRENT_EXPORTS), Runtime.getRuntime().maxMemory());
    RelatedTables all =
        RelatedTables.of(tables.values().stream().map(Entry::table).toArray(Sprunje<?>[]::new));
    for (Entry<?> entry : tables.values()) {
      entry.table().among(all).check(factory);
      if (entry.writes() != null && !entry.table().schema(factory).writable()) {
        throw new DeclarationException(
            "The table " + entry.table().name() + " has a rule for writes, but nothing writable.");
      }
    }
  }

  public EntityManagerFactory factory() {
    return managers.factory();
  }

  public Managers managers() {
    return managers;
  }

  public Settings settings() {
    return settings;
  }

  public Set<String> names() {
    return tables.keySet();
  }

  /**
   * The tables as their rules grant them to one caller. Each rule runs at most once for reading.
   */
  public RelatedTables grantedTo(HttpServletRequest request) {
    Map<String, Sprunje<?>> readable = new HashMap<>();
    return new RelatedTables() {
      @Override
      public Sprunje<?> forReading(String name) {
        return readable.computeIfAbsent(name, key -> entry(key).forReading(request));
      }

      @Override
      public Sprunje<?> forWriting(String name) {
        return entry(name).forWriting(request);
      }
    };
  }

  private Entry<?> entry(String name) {
    Entry<?> entry = tables.get(name);
    if (entry == null) {
      throw new DeclarationException(
          "No table is registered as \"%s\". There are: %s."
              .formatted(name, String.join(", ", names())));
    }
    return entry;
  }

  Slots slots() {
    return slots;
  }
}
