package io.sprunje.internal.work;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.database.Database;
import io.sprunje.internal.database.Fault;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.provider.Mapping;
import io.sprunje.internal.provider.Provider;
import io.sprunje.internal.provider.Queries;
import io.sprunje.internal.storage.Descriptions;
import io.sprunje.internal.storage.Storage;
import io.sprunje.request.Settings;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.metamodel.EntityType;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The entity manager of one request, with what is known of its provider and database. */
public final class UnitOfWork implements AutoCloseable {
  private final @Nullable Lease lease;
  private final EntityManagerFactory factory;
  private final Settings settings;
  private final Tally tally;
  private final Provider provider;
  private final Queries queries;
  private final Descriptions descriptions;
  private final Map<List<Object>, Storage> storages = new HashMap<>();
  private @Nullable List<Object> identity;

  /** Whether a transaction to read in is open, which the manager need not know of. */
  boolean reading;

  private UnitOfWork(
      @Nullable Lease lease, EntityManagerFactory factory, Settings settings, Tally tally) {
    this.lease = lease;
    this.factory = factory;
    this.settings = settings;
    this.tally = tally;
    this.provider = Provider.of(factory.getMetamodel());
    this.queries = provider.queries();
    this.descriptions = Descriptions.of(factory.getMetamodel());
  }

  private UnitOfWork(Lease lease, Settings settings, Tally tally) {
    this(lease, lease.manager().getEntityManagerFactory(), settings, tally);
  }

  /** Does work on the application's manager. */
  public static <V> V on(
      EntityManager manager, Settings settings, Tally tally, Function<UnitOfWork, V> task) {
    try (UnitOfWork work = new UnitOfWork(Lease.of(manager), settings, tally)) {
      return task.apply(work);
    }
  }

  /** One that can build statements, and neither run them nor ask the database anything. */
  public static UnitOfWork offline(EntityManagerFactory factory) {
    return new UnitOfWork(null, factory, Settings.defaults(), new Tally("", Settings.defaults()));
  }

  /** Continues this one after it has been closed, for rows that are read later. */
  public Supplier<UnitOfWork> forLater() {
    Supplier<Lease> later = lease().forLater();
    return () -> new UnitOfWork(later.get(), settings, tally);
  }

  public EntityManager manager() {
    return lease().manager();
  }

  public EntityManagerFactory factory() {
    return factory;
  }

  public Settings settings() {
    return settings;
  }

  public Tally tally() {
    return tally;
  }

  public Provider provider() {
    return provider;
  }

  public Queries queries() {
    return queries;
  }

  public Descriptions descriptions() {
    return descriptions;
  }

  /** Where the provider keeps a source that starts at an entity. */
  public Mapping mapping(EntityType<?> entity, Source source) {
    return source instanceof Source.Stored stored
        ? provider.mapping(factory, entity.getJavaType(), names(stored.path()))
        : Mapping.UNKNOWN;
  }

  /** The type of the column behind a relation, if that is {@linkplain Provider#keyColumn a key}. */
  public Optional<ColumnType> keyColumn(EntityType<?> entity, AttributePath relation) {
    return relation.endsAtPlainReference()
        ? provider.keyColumn(factory, entity.getJavaType(), names(relation)).map(this::column)
        : Optional.empty();
  }

  private static List<String> names(AttributePath path) {
    return path.steps().stream().map(AttributePath.Step::name).toList();
  }

  public Database database() {
    return lease == null
        ? Database.STANDARD
        : descriptions.database(() -> ask(UnitOfWork::identify));
  }

  private static Database identify(Connection connection) throws SQLException {
    Database database = Database.of(connection);
    if (database.equals(Database.STANDARD)) {
      Warnings.untested(connection.getMetaData().getDatabaseProductName());
    }
    database.whyUnsound(connection).ifPresent(Warnings::unsound);
    return database;
  }

  /**
   * Asks once which database a unit has, so that a warning comes at start-up. If there is no answer
   * now, as where a manager needs a tenant, the first request asks.
   */
  public static void meetDatabase(EntityManagerFactory factory) {
    if (Descriptions.of(factory.getMetamodel()).isFirstVisit()) {
      try (UnitOfWork work =
          new UnitOfWork(
              Lease.from(factory), Settings.defaults(), new Tally("", Settings.defaults()))) {
        work.database();
      } catch (RuntimeException e) {
        Warnings.unreached(e);
      }
    }
  }

  /** As {@link Provider#joinsHiddenRows}, for this manager. */
  public boolean joinsHiddenRows(Class<?> target, boolean many) {
    return lease != null && provider.joinsHiddenRows(manager(), target, many);
  }

  /** What an exception means, as far as that can be told without asking the database. */
  public Optional<Fault> fault(RuntimeException exception) {
    return Faults.find(exception, descriptions.database().orElse(Database.STANDARD));
  }

  /** How a source that starts at an entity is stored. */
  public Storage storage(EntityType<?> entity, Source source) {
    List<Object> key = List.of(entity.getJavaType(), source, source.type());
    Storage storage = storages.get(key);
    if (storage == null) {
      Mapping mapping = mapping(entity, source);
      storage = new Storage(source, mapping, column(mapping.select()), database(), queries);
      storages.put(key, storage);
    }
    return storage;
  }

  private ColumnType column(@Nullable String select) {
    return lease == null || select == null
        ? ColumnType.UNKNOWN
        : descriptions.column(select, () -> describe(select));
  }

  /** A table's name may be one that only the provider can complete, as for a tenant. */
  private ColumnType describe(String select) {
    Database database = database();
    return ask(
        connection -> {
          try {
            return database.describe(connection, select, tally.secondsLeft());
          } catch (SQLException e) {
            if (database.fault(e).isPresent()) {
              throw e;
            }
            return ColumnType.UNKNOWN;
          }
        });
  }

  /** What tells this manager's database, schema and user from any other, if something does. */
  public Optional<Object> identity() {
    if (identity == null) {
      identity = ask(database()::identity).stream().toList();
    }
    return identity.stream().findFirst();
  }

  /**
   * Waits for the database, and counts that against the request's time.
   *
   * @param wait takes the seconds that are left
   * @throws UnavailableException if none are, or the database cannot answer now
   */
  public <V> V waitFor(IntFunction<V> wait) {
    try {
      return tally.timed(wait);
    } catch (RuntimeException e) {
      throw Faults.unlessUnavailable(e, fault(e));
    }
  }

  /** Waits for an answer over the manager's own connection. */
  public <V> V ask(Provider.JdbcWork<V> question) {
    return waitFor(seconds -> provider.withConnection(manager(), question));
  }

  Lease lease() {
    return requireNonNull(lease, "No statement can run here.");
  }

  @Override
  public void close() {
    lease().close();
  }
}
