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

  private final Map<String, Dated> columns = new ConcurrentHashMap<>();
  private final AtomicBoolean visited = new AtomicBoolean();
  private volatile @Nullable Database database;

  private record Dated(ColumnType type, long since) {}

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

  /** The type of the column that a statement gives. No lock is held while the database is asked. */
  public ColumnType column(String select, Supplier<ColumnType> ask) {
    Dated known = columns.get(select);
    if (known == null || System.nanoTime() - known.since() > LIFETIME_NANOS) {
      known = new Dated(ask.get(), System.nanoTime());
      columns.put(select, known);
    }
    return known.type();
  }
}
