package io.sprunje.internal.database;

import static java.util.Objects.requireNonNullElse;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Types;

/** Finds out what {@link PostgreSql}'s driver does not say of a column, or says wrongly. */
final class PostgreSqlColumns {
  /** Stands for the types that have no order, such as json and point, and for arrays of them. */
  static final int UNORDERED = Types.JAVA_OBJECT;

  /** Stands for text whose collation takes different texts for equal. LIKE fails on that. */
  static final int LOOSELY_COLLATED = Types.NVARCHAR;

  private static final String IS_LOOSELY_COLLATED =
      "SELECT 1 FROM pg_collation WHERE NOT collisdeterministic AND CAST(CAST(oid AS regcollation) AS text) = pg_collation_for((%s))";

  private PostgreSqlColumns() {}

  static ColumnType describe(Connection connection, String select, Question<ColumnType> driver)
      throws SQLException {
    ColumnType type = safely(connection, driver, select);
    if (type.isNamed("money")) {
      // The driver calls it a double, and fails to read it as one from a thousand on.
      return type.as(Types.OTHER);
    } else if (isOwnType(type) && !type.isNamed("uuid")) {
      try {
        safely(connection, driver, select + " ORDER BY 1");
      } catch (SQLException e) {
        if (!"42883".equals(e.getSQLState())) {
          throw e;
        }
        return type.as(UNORDERED);
      }
    } else if (type.isKnown() && isPlainText(type) && isLooselyCollated(connection, select)) {
      return type.as(LOOSELY_COLLATED);
    }
    return type;
  }

  static boolean isOwnType(ColumnType column) {
    return column.is(Types.OTHER, Types.ARRAY, Types.STRUCT) || column.isNamed("bit");
  }

  static boolean isPlainText(ColumnType column) {
    return !column.isKnown() || column.isNamed("varchar", "text", "bpchar", "name");
  }

  private static boolean isLooselyCollated(Connection connection, String select)
      throws SQLException {
    try {
      return !safely(
              connection,
              sql -> Database.ask(connection, sql),
              IS_LOOSELY_COLLATED.formatted(select))
          .isEmpty();
    } catch (SQLException e) {
      // Before version 13, there is nothing to ask with.
      if (requireNonNullElse(e.getSQLState(), "").startsWith("42")) {
        return false;
      }
      throw e;
    }
  }

  interface Question<V> {
    V ask(String sql) throws SQLException;
  }

  /** A statement that fails would take the application's transaction with it. */
  private static <V> V safely(Connection connection, Question<V> question, String sql)
      throws SQLException {
    if (connection.getAutoCommit()) {
      return question.ask(sql);
    }
    Savepoint before = connection.setSavepoint();
    try {
      return question.ask(sql);
    } finally {
      connection.rollback(before);
      connection.releaseSavepoint(before);
    }
  }
}
