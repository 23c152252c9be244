package io.sprunje.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;

/** MariaDB. */
final class MariaDb extends MySqlFamily {
  private final boolean ownDriver;

  MariaDb(boolean ownDriver) {
    super(Map.of(1020, Fault.OVERTAKEN, 1969, Fault.TOO_SLOW));
    this.ownDriver = ownDriver;
  }

  /** The usual collations ignore case, accents and trailing spaces. */
  @Override
  public String exactText(ColumnType column) {
    return "CONVERT(? USING utf8mb4) COLLATE utf8mb4_nopad_bin";
  }

  @Override
  public Optional<LooseMatch> looseMatch() {
    return Optional.of(LooseMatch.ByRegex.REGEXP_INSTR);
  }

  @Override
  public Streaming streaming() {
    return ownDriver ? Streaming.AS_ONE_TRANSFER : Streaming.NOT_AT_ALL;
  }

  @Override
  public TimeLimit limitStatements(Connection connection, int seconds) throws SQLException {
    return lowered(connection, "max_statement_time", seconds);
  }

  /** Cancelling any statement of the connection ends the one that is running. */
  @Override
  public TimeLimit limitFetches(Connection connection, int seconds) throws SQLException {
    return new Watchdog(connection.createStatement(), seconds);
  }
}
