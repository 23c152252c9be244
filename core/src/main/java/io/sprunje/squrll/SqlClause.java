package io.sprunje.squrll;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Stream;

/**
 * A piece of SQL, and the values of its question marks in order.
 *
 * @param sql may be empty
 */
public record SqlClause(String sql, List<Object> parameters) {
  /** Copies the list. */
  public SqlClause {
    parameters = List.copyOf(parameters);
  }

  /** A piece of the caller's own. */
  public static SqlClause of(String sql, Object... parameters) {
    return new SqlClause(sql, List.of(parameters));
  }

  /** This piece, a space, and another. */
  public SqlClause plus(SqlClause next) {
    return new SqlClause(
        (sql + " " + next.sql).strip(),
        Stream.concat(parameters.stream(), next.parameters.stream()).toList());
  }

  /** Sets the parameters of a statement that was prepared from {@link #sql}. */
  public void bind(PreparedStatement statement) throws SQLException {
    for (int i = 0; i < parameters.size(); i++) {
      statement.setObject(i + 1, parameters.get(i));
    }
  }

  SqlClause after(String prefix) {
    return sql.isEmpty() ? this : of(prefix).plus(this);
  }
}
