package io.sprunje.explorer.database;

import com.zaxxer.hikari.HikariDataSource;
import io.sprunje.explorer.config.Setup;
import io.sprunje.explorer.config.SetupException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.sql.DataSource;

/** A pool of read-only connections to the database that is explored. */
public final class Database implements AutoCloseable {
  private static final int CONNECTIONS = 10;

  private final Address address;
  private final HikariDataSource pool;
  private final String product;
  private final String name;
  private final List<String> schemas;

  private Database(Address address, HikariDataSource pool, Connection connection, Setup setup)
      throws SQLException {
    this.address = address;
    this.pool = pool;
    DatabaseMetaData about = connection.getMetaData();
    this.product =
        "%s %s.%s"
            .formatted(
                about.getDatabaseProductName(),
                about.getDatabaseMajorVersion(),
                about.getDatabaseMinorVersion());
    this.schemas = schemas(connection, address.dialect(), setup.list("SCHEMAS"));
    String own = address.dialect().name(connection, address.url());
    this.name = setup.get("NAME").orElse(own.isEmpty() ? schemas.get(0) : own);
  }

  /**
   * Connects, and creates nothing.
   *
   * @throws SetupException if there is no such database, or it does not let this user in
   */
  public static Database open(Setup setup) {
    Address address = Address.of(setup);
    HikariDataSource pool = pool(address);
    try (Connection connection = pool.getConnection()) {
      return new Database(address, pool, connection, setup);
    } catch (SQLException | RuntimeException e) {
      pool.close();
      throw e instanceof SetupException known
          ? known
          : new SetupException("The database cannot be opened: " + address.describe(e) + hint(e));
    }
  }

  private static String hint(Throwable fault) {
    boolean refused =
        Stream.iterate(fault, Objects::nonNull, Throwable::getCause)
            .anyMatch(
                cause ->
                    cause instanceof SQLException sql
                        && String.valueOf(sql.getSQLState()).startsWith("28"));
    return refused ? " (see SPRUNJE_EXPLORER_USER and SPRUNJE_EXPLORER_PASSWORD)" : "";
  }

  /** It connects at its first use, and so logs no failure of its own. */
  private static HikariDataSource pool(Address address) {
    HikariDataSource pool = new HikariDataSource();
    pool.setDriverClassName(address.dialect().driver());
    pool.setJdbcUrl(address.url());
    pool.setUsername(address.user());
    pool.setPassword(address.password());
    pool.setReadOnly(true);
    pool.setMaximumPoolSize(CONNECTIONS);
    pool.setMinimumIdle(1);
    pool.setConnectionTimeout(Duration.ofSeconds(5).toMillis());
    pool.setValidationTimeout(Duration.ofSeconds(2).toMillis());
    address.dialect().configure(pool);
    return pool;
  }

  private static List<String> schemas(Connection connection, Dialect dialect, List<String> asked)
      throws SQLException {
    List<String> all =
        Queries.rows(connection, dialect.schemasQuery()).stream().map(row -> row.get(0)).toList();
    if (asked.isEmpty() || dialect instanceof Sqlite) {
      String own = dialect.schema(connection);
      if (own == null) {
        throw new SetupException(
            "The connection has no schema. Name one in the URL or in SPRUNJE_EXPLORER_SCHEMAS: "
                + String.join(", ", all)
                + ".");
      }
      return List.of(own);
    }
    for (String schema : asked) {
      if (!all.contains(schema)) {
        throw new SetupException(
            "There is no schema " + schema + ". There are: " + String.join(", ", all) + ".");
      }
    }
    return asked.stream().distinct().toList();
  }

  /** The tables and views as they are defined now. */
  public List<Outline> outlines() throws SQLException {
    try (Connection connection = pool.getConnection()) {
      List<Outline> outlines = new ArrayList<>();
      for (String schema : schemas) {
        outlines.addAll(Catalogue.read(connection, dialect(), schema));
      }
      return outlines;
    }
  }

  /** A table's name, after its schema's if there are several. */
  public String nameOf(TableId table) {
    return schemas.size() > 1 ? table.schema() + "." + table.name() : table.name();
  }

  /** What a fault says, in one line with no password. */
  public String describe(Throwable fault) {
    return address.describe(fault);
  }

  /** What is special to this database. */
  public Dialect dialect() {
    return address.dialect();
  }

  /** The connections. */
  public DataSource connections() {
    return pool;
  }

  /** The server's name and version. */
  public String product() {
    return product;
  }

  /** What the database is called. */
  public String name() {
    return name;
  }

  @Override
  public void close() {
    pool.close();
  }
}
