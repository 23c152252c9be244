package io.sprunje.benchmarks;

import io.sprunje.demo.data.Database;
import io.sprunje.demo.data.DemoSettings;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.logging.LogManager;

/** The demo's store at each size, in a schema of its own. A store that is already there is kept. */
final class Stores {
  static final String URL_PROPERTY = "sprunje.benchmark.url";

  // Here, so that it also holds in the JVMs that JMH starts.
  static {
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    LogManager.getLogManager().reset();
  }

  private Stores() {}

  static Database open(int tracks) {
    return Database.open(new DemoSettings(null, tracks, url(tracks), null, null));
  }

  static void load(int tracks) throws SQLException {
    execute(tracks, "CREATE SCHEMA IF NOT EXISTS tracks_" + tracks);
    open(tracks).close();
    execute(tracks, "DROP INDEX IF EXISTS track_name_trigrams");
    // Every table, or autovacuum would take a core while the first cases run.
    execute(tracks, "VACUUM ANALYZE");
  }

  static void addTrigramIndex(int tracks) throws SQLException {
    execute(tracks, "CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public");
    execute(
        tracks,
        "CREATE INDEX track_name_trigrams ON track USING gin (lower(name) public.gin_trgm_ops)");
    execute(tracks, "ANALYZE track");
  }

  private static void execute(int tracks, String sql) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url(tracks));
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private static String url(int tracks) {
    String url = System.getProperty(URL_PROPERTY);
    return url
        + (url.contains("?") ? "&" : "?")
        + "reWriteBatchedInserts=true&currentSchema=tracks_"
        + tracks;
  }
}
