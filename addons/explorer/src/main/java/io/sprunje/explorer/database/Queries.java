package io.sprunje.explorer.database;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Statements about the database itself. */
public final class Queries {
  private static final int SECONDS = 30;

  private Queries() {}

  /** Every row as text, with an empty one for null. */
  public static List<List<String>> rows(Connection connection, String sql, String... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setQueryTimeout(SECONDS);
      for (int i = 0; i < values.length; i++) {
        statement.setString(i + 1, values[i]);
      }
      try (ResultSet found = statement.executeQuery()) {
        List<List<String>> rows = new ArrayList<>();
        int width = found.getMetaData().getColumnCount();
        while (found.next()) {
          List<String> row = new ArrayList<>(width);
          for (int column = 1; column <= width; column++) {
            row.add(requireNonNullElse(found.getString(column), ""));
          }
          rows.add(row);
        }
        return rows;
      }
    }
  }

  /** The first value as a number, or 0 if there is none. */
  public static long number(Connection connection, String sql, String... values)
      throws SQLException {
    return rows(connection, sql, values).stream()
        .map(row -> row.get(0))
        .filter(text -> !text.isEmpty())
        .mapToLong(text -> new BigDecimal(text).longValue())
        .findFirst()
        .orElse(0);
  }
}
