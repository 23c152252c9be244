package io.sprunje.internal.work;

/** Tells a developer, at start-up, of what will not work or is not tested. */
public final class Warnings {
  private static final System.Logger LOG = System.getLogger("io.sprunje");

  private Warnings() {}

  /** Takes the rest of a sentence that starts with the field. */
  public static void refusal(String table, String field, String reason) {
    LOG.log(
        System.Logger.Level.WARNING,
        () ->
            "Table \"%s\": the field %s %s. A request for that is refused."
                .formatted(table, field, reason));
  }

  static void untested(String database) {
    LOG.log(
        System.Logger.Level.WARNING,
        () ->
            "Sprunje is not tested on %s, and will send it standard SQL. It is tested on H2, PostgreSQL, MariaDB, MySQL and SQLite."
                .formatted(database));
  }

  static void unsound(String warning) {
    LOG.log(System.Logger.Level.WARNING, warning);
  }

  static void unreached(RuntimeException cause) {
    LOG.log(
        System.Logger.Level.DEBUG, "The database will be identified at the first request.", cause);
  }
}
