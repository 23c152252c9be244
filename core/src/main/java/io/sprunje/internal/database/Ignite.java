package io.sprunje.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Optional;

/** Apache Ignite, whose Calcite engine reads standard SQL. */
final class Ignite extends Database {
  /** Each new statement takes tenths of a second to plan, which is too long for each column. */
  @Override
  public ColumnType describe(Connection connection, String select, int timeoutSeconds) {
    return ColumnType.UNKNOWN;
  }

  @Override
  public Optional<Object> identity(Connection connection) throws SQLException {
    return Optional.of(Arrays.asList(address(connection), connection.getSchema()));
  }
}
