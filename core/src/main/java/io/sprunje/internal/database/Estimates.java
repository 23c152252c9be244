package io.sprunje.internal.database;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks PostgreSQL's planner, which unlike the catalogue sees through views and partitions. */
public final class Estimates {
  private static final Pattern ROWS = Pattern.compile(" rows=(\\d{1,18})");

  /** The planner's guess at the values of a column that has never been analysed. */
  private static final long GUESS = 200;

  Estimates() {}

  /** About how many rows a statement would give. */
  public long rows(Connection connection, String select, int timeoutSeconds) throws SQLException {
    Matcher rows = ROWS.matcher(plan(connection, select, timeoutSeconds));
    return rows.find() ? Long.parseLong(rows.group(1)) : Long.MAX_VALUE;
  }

  /** About how many different values a statement gives, or 1 if the planner does not know. */
  public long distinctValues(Connection connection, String select, int timeoutSeconds)
      throws SQLException {
    long values =
        rows(connection, "SELECT DISTINCT s.v FROM (" + select + ") s (v)", timeoutSeconds);
    return values == GUESS ? 1 : values;
  }

  /** Whether an index would find a rare part of the text that a statement gives. */
  public boolean findsByIndex(
      Connection connection, String select, boolean loosely, int timeoutSeconds)
      throws SQLException {
    String text = (loosely ? new LooseMatch.ByFold().prepared() : "lower(?)").replace("?", "s.v");
    return plan(
            connection,
            "SELECT 1 FROM (" + select + ") s (v) WHERE " + text + " LIKE '%qzxj%'",
            timeoutSeconds)
        .contains("Index Cond");
  }

  private static String plan(Connection connection, String select, int timeoutSeconds)
      throws SQLException {
    StringBuilder plan = new StringBuilder();
    try (Statement statement = connection.createStatement()) {
      statement.setQueryTimeout(timeoutSeconds);
      try (ResultSet lines = statement.executeQuery("EXPLAIN " + select)) {
        while (lines.next()) {
          plan.append(lines.getString(1)).append('\n');
        }
      }
    }
    return plan.toString();
  }
}
