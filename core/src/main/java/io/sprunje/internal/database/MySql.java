package io.sprunje.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;

/** MySQL 8. */
final class MySql extends MySqlFamily {
  MySql() {
    super(
        Map.of(
            3024,
            Fault.TOO_SLOW,
            3699,
            Fault.TOO_SLOW,
            3819,
            Fault.CONSTRAINT,
            3854,
            Fault.CHARACTER,
            3988,
            Fault.CHARACTER));
  }

  /** By its bytes, since utf8mb4_bin ignores trailing spaces, and early servers have no other. */
  @Override
  public String exactText(ColumnType column) {
    return "CAST(CONVERT(? USING utf8mb4) AS BINARY)";
  }

  /** LIKE counts trailing spaces in any collation. */
  @Override
  public String matchedText(ColumnType column) {
    return "CONVERT(? USING utf8mb4) COLLATE utf8mb4_bin";
  }

  /** In 8.0.15, {@code REGEXP_INSTR} matches no row after one that is null. */
  @Override
  public Optional<LooseMatch> looseMatch() {
    return Optional.of(LooseMatch.ByRegex.REGEXP_LIKE);
  }

  /** MySQL's driver streams only for a negative fetch size, which EclipseLink does not pass on. */
  @Override
  public Streaming streaming() {
    return Streaming.NOT_AT_ALL;
  }

  /**
   * The server has a time limit only for a SELECT. Of a write, it can bound the waits for locks.
   */
  @Override
  public TimeLimit limitStatements(Connection connection, int seconds) throws SQLException {
    TimeLimit rows = lowered(connection, "innodb_lock_wait_timeout", seconds);
    TimeLimit tables = lowered(connection, "lock_wait_timeout", seconds);
    return same -> {
      rows.lift(same);
      tables.lift(same);
    };
  }
}
