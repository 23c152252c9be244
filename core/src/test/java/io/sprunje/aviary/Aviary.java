package io.sprunje.aviary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.sprunje.Sprunje;
import io.sprunje.harness.Schema;
import io.sprunje.harness.Units;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Limit;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.net.URL;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.sql.DataSource;
import net.ttddyy.dsproxy.support.ProxyDataSourceBuilder;

/**
 * The database that the suite runs on: H2 through EclipseLink, unless {@code sprunje.test.url} or
 * {@code sprunje.test.provider} says otherwise.
 */
public final class Aviary {
  public static final String URL = System.getProperty("sprunje.test.url", "jdbc:h2:mem:aviary");
  public static final boolean HIBERNATE = Units.HIBERNATE;
  private static final boolean POSTGRESQL = URL.startsWith("jdbc:postgresql:");
  private static final boolean IGNITE = URL.startsWith("jdbc:ignite:");
  public static final Flock FLOCK = new Flock();
  private static final List<String> STATEMENTS = new CopyOnWriteArrayList<>();

  /**
   * A column's description, a plan, the database's settings, who is connected, and the time limit.
   */
  private static final Pattern ABOUT_THE_DATABASE =
      Pattern.compile(
          " T WHERE 1 = 0$|^EXPLAIN |PG_POLICY|METASTORAGE|PRAGMA_|^SELECT \\?$|_TIMEOUT|MAX_STATEMENT_TIME");

  /** On a busy machine, H2 can take longer than the usual limit over the largest requests. */
  private static final Settings PATIENT = Settings.defaults().with(Limit.QUERY_SECONDS, 600);

  private static volatile boolean recording;
  public static final HikariDataSource POOL = emptyPool();
  public static final EntityManagerFactory FACTORY = open();

  private Aviary() {}

  /** Runs a native request, written without percent-encoding. */
  public static SprunjeResult run(Sprunje<?> table, String... parameters) {
    return run(table, request(parameters));
  }

  public static SprunjeResult run(Sprunje<?> table, SprunjeRequest request) {
    return with(manager -> table.run(manager, request, PATIENT));
  }

  public static SprunjeRequest request(String... parameters) {
    return SprunjeRequest.parse(parameters(parameters));
  }

  public static Parameters parameters(String... parameters) {
    return new Parameters(
        Stream.of(parameters)
            .map(pair -> pair.split("=", 2))
            .map(pair -> new Parameter(pair[0], pair.length > 1 ? pair[1] : ""))
            .toList());
  }

  public static <V> V with(Function<EntityManager, V> work) {
    try (EntityManager manager = FACTORY.createEntityManager()) {
      return work.apply(manager);
    }
  }

  public static List<Object> column(SprunjeResult result, String field) {
    return result.rows().stream().map(row -> row.get(field)).toList();
  }

  public static List<Object> ids(SprunjeResult result) {
    return column(result, "id");
  }

  /** The ids of the owls that pass a test, ascending. */
  public static List<Object> owls(Predicate<Owl> test) {
    return FLOCK.owls.stream().filter(test).<Object>map(owl -> owl.id).toList();
  }

  /** The mistakes that a piece of work is refused for. */
  public static List<Problem> problems(Runnable work) {
    BadRequestException refusal = catchThrowableOfType(BadRequestException.class, work::run);
    assertThat(refusal).as("the refusal").isNotNull();
    return refusal.problems();
  }

  /** The SQL that reads or writes rows during a piece of work. */
  public static List<String> statements(Runnable work) {
    STATEMENTS.clear();
    recording = true;
    try {
      work.run();
    } finally {
      recording = false;
    }
    return STATEMENTS.stream()
        .map(sql -> sql.toUpperCase(Locale.ROOT))
        .filter(ABOUT_THE_DATABASE.asPredicate().negate())
        .toList();
  }

  /** A schema of the suite's own, so that nothing is left of another provider's run. */
  private static HikariDataSource emptyPool() {
    if (IGNITE) {
      try (HikariDataSource source = pool("jdbc:h2:mem:source")) {
        fill(source);
        startIgnite(source);
      }
    } else if (Schema.SQLITE) {
      return pool(Schema.emptyFile("aviary"));
    } else if (!URL.startsWith("jdbc:h2:")) {
      try (Connection connection = DriverManager.getConnection(URL);
          Statement statement = connection.createStatement()) {
        statement.execute("DROP SCHEMA IF EXISTS aviary" + (POSTGRESQL ? " CASCADE" : ""));
        statement.execute("CREATE SCHEMA aviary");
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }
    return pool(URL);
  }

  /** By name, as that class is compiled only with Ignite on the class path. */
  private static void startIgnite(DataSource source) {
    try {
      Class.forName("io.sprunje.aviary.IgniteCluster")
          .getMethod("start", DataSource.class)
          .invoke(null, source);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static void fill(DataSource pool) {
    try (EntityManagerFactory loader = unit(pool, Schema.GENERATED)) {
      if (POSTGRESQL) {
        Units.inTransaction(
            loader,
            m ->
                m.createNativeQuery("ALTER TABLE Owl ALTER soldAt TYPE timestamptz")
                    .executeUpdate());
      }
      Units.inTransaction(loader, Aviary::load);
      if (Schema.SQLITE && HIBERNATE) {
        // The driver writes only milliseconds.
        Units.inTransaction(
            loader,
            m ->
                m.createNativeQuery(
                        "UPDATE Owl SET fedAt = fedAt || '999' WHERE fedAt LIKE '%.999'")
                    .executeUpdate());
      }
    }
  }

  private static EntityManagerFactory open() {
    if (POSTGRESQL) {
      // EclipseLink sends a null UUID as text, which PostgreSQL takes only when told to. The tests
      // themselves run without that, so that a query with a wrong type fails.
      try (HikariDataSource lenient = pool(URL + "&stringtype=unspecified")) {
        fill(lenient);
      }
    } else if (!IGNITE) {
      fill(POOL);
    }
    DataSource recorded =
        ProxyDataSourceBuilder.create(POOL)
            .afterQuery(
                (execution, queries) ->
                    queries.stream()
                        .filter(q -> recording)
                        .forEach(q -> STATEMENTS.add(q.getQuery())))
            .build();
    return unit(recorded, Map.of());
  }

  private static void load(EntityManager manager) {
    Flock flock = new Flock();
    Stream.of(flock.habitats, flock.keepers, flock.owls, flock.sightings, flock.feedings)
        .flatMap(List::stream)
        .forEach(manager::persist);
    for (long id = 1; id <= Feather.COUNT; id++) {
      Feather feather = new Feather();
      feather.id = id;
      feather.millimetres = (int) (id * 7 % 100);
      feather.owl = flock.owls.get((int) (id % flock.owls.size()));
      manager.persist(feather);
    }
  }

  private static EntityManagerFactory unit(DataSource source, Map<String, Object> more) {
    Map<String, Object> properties = new HashMap<>(more);
    properties.put("hibernate.jdbc.batch_size", "500");
    properties.put("eclipselink.jdbc.batch-writing", "JDBC");
    return Units.open(
        source,
        properties,
        List.of(
            Numbered.class,
            Person.class,
            Keeper.class,
            Owl.class,
            ShowOwl.class,
            Habitat.class,
            Nest.class,
            Sighting.class,
            Sighting.Key.class,
            Feeding.class,
            Feather.class,
            Desk.class,
            Clerk.class,
            Memo.class,
            Label.class,
            YesNo.class,
            Ring.AsInteger.class));
  }

  private static HikariDataSource pool(String url) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(url);
    config.setMaximumPoolSize(4);
    config.setSchema(POSTGRESQL ? "aviary" : null);
    config.setCatalog(Schema.MARIADB ? "aviary" : null);
    return new HikariDataSource(config);
  }
}
