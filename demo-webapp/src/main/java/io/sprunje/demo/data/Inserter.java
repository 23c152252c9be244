package io.sprunje.demo.data;

import static java.util.stream.Collectors.joining;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a store into the database in one transaction. Plain JDBC, as it may be millions of rows. */
record Inserter(Connection connection) {
  private static final int BATCH = 2_000;

  boolean hasTables() throws SQLException {
    var catalog = connection.getMetaData();
    String name = catalog.storesUpperCaseIdentifiers() ? "TRACK" : "track";
    try (ResultSet tables =
        catalog.getTables(connection.getCatalog(), connection.getSchema(), name, null)) {
      return tables.next();
    }
  }

  boolean isEmpty() throws SQLException {
    for (Sheet sheet : Sheet.ALL) {
      try (Statement statement = connection.createStatement();
          ResultSet rows =
              statement.executeQuery("SELECT 1 FROM " + Sheet.inSql(sheet.name()) + " LIMIT 1")) {
        if (rows.next()) {
          return false;
        }
      }
    }
    return true;
  }

  void insert(StoreData data) throws SQLException {
    connection.setAutoCommit(false);
    try {
      for (Sheet sheet : Sheet.ALL) {
        insert(sheet, data);
      }
      continueKeys();
      connection.commit();
    } catch (SQLException | RuntimeException e) {
      connection.rollback();
      throw e;
    }
  }

  /**
   * Makes the keys of new rows start after the loaded ones. A table of keys works on every
   * database.
   */
  private void continueKeys() throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String table : List.of("artist", "album", "playlist")) {
        statement.execute(
            "UPDATE last_key SET last_id = (SELECT COALESCE(MAX(%1$s_id), 0) FROM %1$s) WHERE table_name = '%1$s'"
                .formatted(table));
      }
    }
  }

  /** A manager may come after those who report to them, so that column is filled in afterwards. */
  private void insert(Sheet sheet, StoreData data) throws SQLException {
    List<Sheet.Heading> columns = sheet.columns();
    List<Integer> first = new ArrayList<>();
    List<Integer> later = new ArrayList<>();
    IntStream.range(0, columns.size())
        .forEach(i -> (sheet.name().equals(columns.get(i).refersTo()) ? later : first).add(i));
    IntFunction<String> column = i -> Sheet.inSql(columns.get(i).name());
    String table = Sheet.inSql(sheet.name());
    String names = first.stream().map(column::apply).collect(joining(", "));
    run(
        "INSERT INTO "
            + table
            + " ("
            + names
            + ") VALUES (?"
            + ", ?".repeat(first.size() - 1)
            + ")",
        sheet,
        first,
        data);
    for (int i : later) {
      run(
          "UPDATE " + table + " SET " + column.apply(i) + " = ? WHERE " + column.apply(0) + " = ?",
          sheet,
          List.of(i, 0),
          data);
    }
  }

  private void run(String sql, Sheet sheet, List<Integer> columns, StoreData data)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql);
        Stream<List<@Nullable Object>> stream = data.rows(sheet)) {
      Iterator<List<@Nullable Object>> rows = stream.iterator();
      for (int count = 1; rows.hasNext(); count++) {
        List<@Nullable Object> row = rows.next();
        for (int i = 0; i < columns.size(); i++) {
          Object value = row.get(columns.get(i));
          if (value == null) {
            statement.setNull(i + 1, sqlType(sheet.columns().get(columns.get(i)).type()));
          } else {
            statement.setObject(i + 1, value);
          }
        }
        statement.addBatch();
        if (count % BATCH == 0 || !rows.hasNext()) {
          statement.executeBatch();
        }
      }
    }
  }

  private static int sqlType(Sheet.Type type) {
    return switch (type) {
      case TEXT -> Types.VARCHAR;
      case WHOLE -> Types.INTEGER;
      case MONEY -> Types.DECIMAL;
      case DATE -> Types.TIMESTAMP;
    };
  }
}
