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

  Estimates() {}

  /** About how many rows a statement would give. */
  public long rows(Connection connection, String select, int timeoutSeconds) throws SQLException {
    Matcher rows = ROWS.matcher(plan(connection, select, timeoutSeconds));
    return rows.find() ? Long.parseLong(rows.group(1)) : Long.MAX_VALUE;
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
