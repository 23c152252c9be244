package io.sprunje.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Supplier;

/** A bound on each wait for the database over one connection, in force until it is lifted. */
@FunctionalInterface
public interface TimeLimit {
  TimeLimit NONE = connection -> {};

  /** Does work that waits for the database. */
  default <V> V during(Supplier<V> wait) {
    return wait.get();
  }

  void lift(Connection connection) throws SQLException;
}
