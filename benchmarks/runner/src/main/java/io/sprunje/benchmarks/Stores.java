package io.sprunje.benchmarks;

import io.sprunje.demo.data.Database;
import io.sprunje.demo.data.DemoSettings;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.logging.LogManager;

/** The demo's store at each size, in a schema of its own. A store that is already there is kept. */
final class Stores {
  static final String URL_PROPERTY = "sprunje.benchmark.url";

  private static final List<String> SEARCHED =
      List.of("track.name", "track.composer", "album.title", "artist.name");

  static {
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    LogManager.getLogManager().reset();
  }

  private Stores() {}

  static Database open(int tracks) {
    return Database.open(new DemoSettings(null, tracks, url(tracks), null, null));
  }

  /** With one of PostgreSQL's settings turned off. */
  static Database open(int tracks, String setting) {
    return Database.open(
        new DemoSettings(
            null, tracks, url(tracks) + "&options=-c%20" + setting + "=off", null, null));
  }

  static void load(int tracks) throws SQLException {
    execute(tracks, "CREATE SCHEMA IF NOT EXISTS tracks_" + tracks);
    open(tracks).close();
    dropTrigramIndexes(tracks);
    // Every table, or autovacuum would take a core while the first cases run.
    execute(tracks, "VACUUM ANALYZE");
  }

  /** The indexes that the documentation gives, on each column that a search of tracks reads. */
  static void addTrigramIndexes(int tracks, boolean loose) throws SQLException {
    execute(tracks, "CREATE EXTENSION IF NOT EXISTS pg_trgm SCHEMA public");
    for (String column : SEARCHED) {
      String table = column.substring(0, column.indexOf('.'));
      String text = loose ? PageSql.folded(column) : "lower(" + column + ")";
      execute(
          tracks,
          "CREATE INDEX %s ON %s USING gin (%s public.gin_trgm_ops)"
              .formatted(index(column), table, text));
    }
    execute(tracks, "ANALYZE track, album, artist");
  }

  static void dropTrigramIndexes(int tracks) throws SQLException {
    for (String column : SEARCHED) {
      execute(tracks, "DROP INDEX IF EXISTS " + index(column));
    }
  }

  private static String index(String column) {
    return column.replace('.', '_') + "_trigrams";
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
