package io.sprunje.harness;

import static java.util.stream.Collectors.joining;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import io.sprunje.aviary.Aviary;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sql.DataSource;

/**
 * An empty schema of a test's own, on the database and provider that {@code sprunje.test.url} and
 * {@code sprunje.test.provider} name.
 */
public final class Schema implements AutoCloseable {
  private static final String URL = System.getProperty("sprunje.test.url", "jdbc:h2:mem:");
  public static final boolean HIBERNATE = Units.HIBERNATE;
  public static final boolean H2 = URL.startsWith("jdbc:h2:");
  public static final boolean POSTGRESQL = URL.startsWith("jdbc:postgresql:");
  public static final boolean MYSQL = URL.startsWith("jdbc:mysql:");

  public static final boolean SQLITE = URL.startsWith("jdbc:sqlite:");

  public static final boolean IGNITE = URL.startsWith("jdbc:ignite:");

  /** MariaDB, or MySQL, which takes the same SQL. */
  public static final boolean MARIADB = MYSQL || URL.startsWith("jdbc:mariadb:");

  /** Has the provider make the tables. */
  public static final Map<String, Object> GENERATED =
      Map.of("jakarta.persistence.schema-generation.database.action", "create");

  private final String name;
  private final String url;
  private final List<HikariDataSource> pools = new ArrayList<>();
  private final List<EntityManagerFactory> factories = new ArrayList<>();
  private final List<String> tables = new ArrayList<>();
  private final HikariDataSource pool;

  public Schema(String name) {
    this.name = name;
    url = SQLITE ? emptyFile(name) : URL;
    if (IGNITE) {
      // The aviary starts the cluster, in whose one schema the tables go.
      Aviary.POOL.isRunning();
    } else if (!H2 && !SQLITE) {
      try (Connection connection = DriverManager.getConnection(URL);
          Statement statement = connection.createStatement()) {
        statement.execute("DROP SCHEMA IF EXISTS " + name + (POSTGRESQL ? " CASCADE" : ""));
        statement.execute("CREATE SCHEMA " + name);
      } catch (SQLException e) {
        throw new IllegalStateException(e);
      }
    }
    pool = newPool(4);
  }

  /** The URL of a new SQLite database. */
  public static String emptyFile(String name) {
    try {
      Path folder = Files.createDirectories(Path.of("target", "sqlite"));
      return "jdbc:sqlite:"
          + Files.createTempFile(folder, name, ".db")
          + "?date_class=TEXT&foreign_keys=true&journal_mode=WAL&synchronous=OFF";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public HikariDataSource pool() {
    return pool;
  }

  /** Another pool over this schema. */
  public HikariDataSource newPool(int size) {
    HikariConfig config = new HikariConfig();
    config.setJdbcUrl(H2 ? "jdbc:h2:mem:" + name : url);
    config.setMaximumPoolSize(size);
    config.setMinimumIdle(1);
    config.setConnectionTimeout(20_000);
    config.setSchema(POSTGRESQL ? name : null);
    config.setCatalog(MARIADB ? name : null);
    pools.add(new HikariDataSource(config));
    return pools.get(pools.size() - 1);
  }

  public EntityManagerFactory open(Class<?>... classes) {
    return open(pool, Map.of(), classes);
  }

  public EntityManagerFactory open(
      DataSource source, Map<String, Object> properties, Class<?>... classes) {
    EntityManagerFactory factory = Units.open(source, properties, List.of(classes));
    factories.add(factory);
    return factory;
  }

  /** Runs statements through plain JDBC. */
  public void sql(String... statements) {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
        if (IGNITE && sql.startsWith("CREATE TABLE ")) {
          tables.add(sql.split(" ")[2]);
        }
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The first column of a query's rows, as text, through plain JDBC. */
  public List<String> ask(String sql) {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(sql)) {
      List<String> values = new ArrayList<>();
      while (rows.next()) {
        values.add(rows.getString(1));
      }
      return values;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** SQL for a table whose column {@code seq} counts from 1. */
  public static String series(int last) {
    if (IGNITE) {
      return "(SELECT x AS seq FROM TABLE(SYSTEM_RANGE(1, " + last + "))) s";
    }
    if (H2) {
      return "(SELECT x AS seq FROM SYSTEM_RANGE(1, " + last + ")) s";
    }
    if (SQLITE) {
      return "(WITH RECURSIVE n(seq) AS (SELECT 1 UNION ALL SELECT seq + 1 FROM n WHERE seq < "
          + last
          + ") SELECT seq FROM n) s";
    }
    if (MYSQL) {
      String digit =
          IntStream.range(0, 10)
              .mapToObj(n -> "SELECT " + n + " AS n")
              .collect(joining(" UNION ", "(", ")"));
      String number = "1 + a.n + 10 * b.n + 100 * c.n + 1000 * d.n + 10000 * e.n";
      return "(SELECT "
          + number
          + " AS seq FROM "
          + Stream.of("a", "b", "c", "d", "e")
              .map(name -> digit + " " + name)
              .collect(joining(", "))
          + " WHERE "
          + number
          + " <= "
          + last
          + ") s";
    }
    return POSTGRESQL ? "generate_series(1, " + last + ") s(seq)" : "seq_1_to_" + last;
  }

  @Override
  public void close() {
    factories.stream().filter(EntityManagerFactory::isOpen).forEach(EntityManagerFactory::close);
    tables.forEach(table -> sql("DROP TABLE " + table));
    pools.forEach(HikariDataSource::close);
  }
}
