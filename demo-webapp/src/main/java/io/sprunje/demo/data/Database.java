package io.sprunje.demo.data;

import static java.util.Objects.requireNonNullElse;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.persistence.PersistenceConfiguration;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.UUID;
import javax.sql.DataSource;
import org.eclipse.persistence.sessions.Session;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The connection pool and the persistence unit, over a database that holds a store. */
public record Database(HikariDataSource pool, EntityManagerFactory factory)
    implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Database.class);
  private static final String IN_MEMORY = "jdbc:h2:mem:store-";
  private static final String DATA_SOURCE = "jakarta.persistence.nonJtaDataSource";

  /**
   * Opens the database. If it holds no store, creates and fills one; data already there is kept.
   */
  public static Database open(DemoSettings settings) {
    HikariDataSource pool = pool(settings);
    try {
      prepare(pool, settings);
      EntityManagerFactory factory =
          Persistence.createEntityManagerFactory("store", Map.of(DATA_SOURCE, pool));
      // EclipseLink would wait for a lost database through three retries, five seconds apart.
      factory.unwrap(Session.class).getLogin().setQueryRetryAttemptCount(0);
      return new Database(pool, factory);
    } catch (SQLException e) {
      close(pool);
      throw new IllegalStateException("The store could not be loaded: " + e.getMessage(), e);
    } catch (RuntimeException e) {
      close(pool);
      throw e;
    }
  }

  private static void prepare(DataSource pool, DemoSettings settings) throws SQLException {
    try (Connection connection = pool.getConnection()) {
      Inserter inserter = new Inserter(connection);
      boolean created = inserter.hasTables();
      if (created && !inserter.isEmpty()) {
        LOG.info("The database already holds a store, which is kept");
        return;
      }
      Path folder = settings.data();
      // Read in full before anything is created, so that a fault in a file changes nothing.
      StoreData data = folder == null ? new Generator(settings.tracks()) : CsvStore.read(folder);
      if (!created) {
        Persistence.createEntityManagerFactory(
                "store",
                Map.of(
                    DATA_SOURCE,
                    pool,
                    PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION,
                    "create"))
            .close();
      }
      inserter.insert(data);
      LOG.info("Loaded the store from {}", folder == null ? "the generator" : folder);
    }
  }

  private static HikariDataSource pool(DemoSettings settings) {
    // Tomcat has DriverManager look for drivers before any application's own are in sight.
    ServiceLoader.load(Driver.class).forEach(driver -> LOG.debug("Found {}", driver.getClass()));
    HikariConfig config = new HikariConfig();
    String url =
        requireNonNullElse(
            settings.url(),
            IN_MEMORY + UUID.randomUUID() + ";DB_CLOSE_DELAY=-1;DB_CLOSE_ON_EXIT=FALSE");
    // MariaDB's driver serves MySQL too.
    config.setJdbcUrl(url.replaceFirst("^jdbc:mysql:", "jdbc:mariadb:"));
    config.setUsername(settings.user());
    config.setPassword(settings.password());
    // A visitor is better served by a prompt 503 than by a long wait for a connection.
    config.setConnectionTimeout(Duration.ofSeconds(2).toMillis());
    config.setValidationTimeout(Duration.ofSeconds(1).toMillis());
    return new HikariDataSource(config);
  }

  @Override
  public void close() {
    factory.close();
    close(pool);
  }

  private static void close(HikariDataSource pool) {
    try (pool) {
      if (pool.getJdbcUrl().startsWith(IN_MEMORY)) {
        try (Connection connection = pool.getConnection();
            Statement statement = connection.createStatement()) {
          // The database then goes with its last connection.
          statement.execute("SET DB_CLOSE_DELAY 0");
        }
      }
    } catch (SQLException e) {
      LOG.warn("The in-memory database could not be dropped", e);
    }
  }

  /** Takes the application's drivers out of DriverManager, which would keep its classes alive. */
  public static void releaseDrivers() {
    for (Driver driver : Collections.list(DriverManager.getDrivers())) {
      try {
        if (Database.class.getClassLoader().equals(driver.getClass().getClassLoader())) {
          DriverManager.deregisterDriver(driver);
        }
      } catch (SQLException e) {
        LOG.warn("A driver could not be released", e);
      }
    }
  }
}
