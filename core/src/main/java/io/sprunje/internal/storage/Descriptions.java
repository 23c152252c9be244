package io.sprunje.internal.storage;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.database.Database;
import jakarta.persistence.metamodel.Metamodel;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a persistence unit's database has said of itself. Safe for many threads. */
public final class Descriptions {
  /** A schema can change under a running application. */
  private static final long LIFETIME_NANOS = Duration.ofMinutes(5).toNanos();

  private static final Map<Metamodel, Descriptions> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Map<String, Dated> facts = new ConcurrentHashMap<>();
  private final AtomicBoolean visited = new AtomicBoolean();
  private volatile @Nullable Database database;

  private record Dated(Object fact, long since) {}

  private Descriptions() {}

  public static Descriptions of(Metamodel unit) {
    return KNOWN.computeIfAbsent(unit, absent -> new Descriptions());
  }

  /** True only the first time. */
  public boolean isFirstVisit() {
    return !visited.getAndSet(true);
  }

  /** The database, if it has been asked yet. */
  public Optional<Database> database() {
    return Optional.ofNullable(database);
  }

  public Database database(Supplier<Database> ask) {
    Database known = database;
    if (known == null) {
      known = ask.get();
      database = known;
    }
    return known;
  }

  /** The type of the column that a statement gives. */
  public ColumnType column(String select, Supplier<ColumnType> ask) {
    return recall(select, ColumnType.class, ask);
  }

  /**
   * A fact that was found lately, or else is found now. No lock is held while the database is
   * asked.
   *
   * @param subject comes from the mapping and never from a request, so there are only so many
   */
  public <V> V recall(String subject, Class<V> type, Supplier<V> find) {
    Dated known = facts.get(subject);
    if (known != null && System.nanoTime() - known.since() <= LIFETIME_NANOS) {
      return type.cast(known.fact());
    }
    V found = find.get();
    remember(subject, found);
    return found;
  }

  /** Replaces what is known of a subject. */
  public void remember(String subject, Object fact) {
    facts.put(subject, new Dated(fact, System.nanoTime()));
  }
}
