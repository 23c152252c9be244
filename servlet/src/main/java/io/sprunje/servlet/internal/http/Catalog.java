package io.sprunje.servlet.internal.http;

import static java.util.Objects.requireNonNull;

import io.sprunje.RelatedTables;
import io.sprunje.Sprunje;
import io.sprunje.change.ChangeRefusedException;
import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.servlet.access.Access;
import jakarta.persistence.EntityManagerFactory;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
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

  /**
   * A table that the application has made, as one caller may see it. If its name is registered,
   * that table's rule applies on top of its own scope.
   */
  public <T> Sprunje<T> grant(Sprunje<T> passed, HttpServletRequest request) {
    @SuppressWarnings("unchecked") // Its entity is checked before its rule is used.
    Entry<T> entry = (Entry<T>) tables.get(passed.name());
    if (entry == null) {
      return passed.among(grantedTo(request));
    }
    // This request's own copy, which no other thread can bind again between the two looks at it.
    Sprunje<T> own = passed.named(passed.name());
    DeclaredTable before = bound(own);
    if (!before.entity().equals(bound(entry.table()).entity())) {
      throw new DeclarationException(
          "\"%s\" is registered as a table of another entity. Rename this one with named()."
              .formatted(passed.name()));
    }
    Sprunje<T> granted = new Entry<>(own, entry.access(), null).forReading(request);
    return keepingScope(before, granted).among(grantedTo(request));
  }

  /**
   * A table that a caller may read, as they may change it: under the rule for writes, if its name
   * is registered. Nothing if it is registered with no such rule.
   */
  public <T> Optional<Sprunje<T>> grantWrites(
      String name, Sprunje<T> readable, HttpServletRequest request) {
    @SuppressWarnings("unchecked") // Its entity was checked when it was granted for reading.
    Entry<T> entry = (Entry<T>) tables.get(name);
    if (entry == null || entry.writes() == null) {
      return entry == null ? Optional.of(readable) : Optional.empty();
    }
    Sprunje<T> granted =
        new Entry<>(readable, Access.everyone(), entry.writes()).forWriting(request);
    return Optional.of(keepingScope(bound(readable), granted).among(grantedTo(request)));
  }

  private <T> Sprunje<T> keepingScope(DeclaredTable before, Sprunje<T> granted) {
    DeclaredTable after = bound(granted);
    if (!after.scopes().containsAll(before.scopes())
        || !after.hidden().containsAll(before.hidden())) {
      throw new DeclarationException(
          "The access rule of \"%s\" drops the scope of the table that it is given. Make it return that table, or a copy of it."
              .formatted(before.name()));
    }
    return granted;
  }

  /** Whether a table has just the rows and fields of the one that is registered under a name. */
  public boolean isWhole(String name, Sprunje<?> table) {
    DeclaredTable registered = bound(entry(name).table());
    DeclaredTable other = bound(table);
    return other.scopes().equals(registered.scopes())
        && other.declared().equals(registered.declared());
  }

  private DeclaredTable bound(Sprunje<?> table) {
    return (DeclaredTable) table.schema(factory());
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
