package io.sprunje.internal.database;

import java.net.SocketTimeoutException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Apache Ignite, whose Calcite engine reads standard SQL. */
final class Ignite extends Database {
  /**
   * A node makes room for all rows up to the end of a window before it has any, so a large offset
   * or limit runs it out of memory, which halts it. So does the normal form of a few dozen ranges,
   * which the planner works out to choose an index. And the time to plan grows as the square of the
   * values.
   */
  private static final Capacity CAPACITY = new Capacity(100_000, 100, 400, 64);

  /**
   * Beside a correlated subquery, the plans of the first three give wrong rows and counts. Those of
   * the last fail on Java 17, where a node cannot send its part of a count.
   */
  private static final List<String> UNSOUND_RULES =
      List.of(
          "MergeJoinConverter",
          "ColocatedSortAggregateConverterRule",
          "MapReduceSortAggregateConverterRule",
          "MapReduceHashAggregateConverterRule");

  private static final String DISABLED_RULES =
      "SELECT m.\"VALUE\" FROM SYS.DISTRIBUTED_METASTORAGE m WHERE m.NAME = 'distrConf-sql.calcite.disabledRules'";

  /** Gives the driver's own timeout, which also tells the nodes to stop, the first try. */
  private static final int GRACE_MILLIS = 500;

  /** Each new statement takes tenths of a second to plan, which is too long for each column. */
  @Override
  public ColumnType describe(Connection connection, String select, int timeoutSeconds) {
    return ColumnType.UNKNOWN;
  }

  @Override
  public Optional<Object> identity(Connection connection) throws SQLException {
    return Optional.of(Arrays.asList(address(connection), connection.getSchema()));
  }

  @Override
  public Optional<String> whyUnsound(Connection connection) {
    String disabled;
    try {
      disabled = ask(connection, DISABLED_RULES);
    } catch (SQLException e) {
      // A cluster may keep its system views from this user, and then nothing says that it is sound.
      disabled = "";
    }
    List<String> off = List.of(disabled.split("\\W+"));
    List<String> on = UNSOUND_RULES.stream().filter(rule -> !off.contains(rule)).toList();
    return on.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "On Apache Ignite, filters and facets can fail, or give wrong rows and counts. Add %s to the cluster property sql.calcite.disabledRules."
                .formatted(String.join(",", on)));
  }

  @Override
  public Capacity capacity() {
    return CAPACITY;
  }

  /** In its LIKE, an underscore matches no line break. */
  @Override
  public Optional<String> inPlaceOfLike(String pattern, char escape) {
    return JavaRegexes.inPlaceOfLike(pattern, escape, pattern.indexOf('_') < 0 ? 2 : 0);
  }

  @Override
  public Optional<LooseMatch> looseMatch() {
    return Optional.of(LooseMatch.ByRegex.TILDE);
  }

  @Override
  public String alphabetical() {
    return JavaRegexes.alphabetical();
  }

  /** At its timeout the driver asks the nodes to stop, and then waits for as long as they take. */
  @Override
  public boolean keepsTimeouts() {
    return false;
  }

  @Override
  public TimeLimit limitFetches(Connection connection, int seconds) throws SQLException {
    int before = connection.getNetworkTimeout();
    int millis = (int) Math.min(Integer.MAX_VALUE, seconds * 1000L + GRACE_MILLIS);
    connection.setNetworkTimeout(Runnable::run, before > 0 ? Math.min(before, millis) : millis);
    return same -> {
      if (!same.isClosed()) {
        same.setNetworkTimeout(Runnable::run, before);
      }
    };
  }

  @Override
  public Optional<Fault> fault(SQLException exception) {
    String message = String.valueOf(exception.getMessage());
    if (exception.getCause() instanceof SocketTimeoutException
        || message.contains("quota exceeded")) {
      return Optional.of(Fault.TOO_SLOW);
    }
    return super.fault(exception);
  }
}
