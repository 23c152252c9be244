package io.sprunje.explorer.harness;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * A table as plain JDBC reads it. Values are in the one form that {@link #plain} gives both sides.
 */
record Stored(String name, List<String> columns, List<String> key, List<List<String>> rows) {
  static final String NULL = "\u2400";
  private static final String BINARY = ".*(blob|binary|bytea|geometry).*";
  private static final Pattern MOMENT =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d[ T])?\\d\\d:\\d\\d:\\d\\d(\\.\\d+)?(Z|\\+00)?");

  static Stored read(Connection connection, String name) throws SQLException {
    Map<Integer, String> key = new TreeMap<>();
    try (ResultSet parts =
        connection
            .getMetaData()
            .getPrimaryKeys(connection.getCatalog(), connection.getSchema(), name)) {
      while (parts.next()) {
        key.put(parts.getInt("KEY_SEQ"), parts.getString("COLUMN_NAME"));
      }
    }
    String order =
        key.isEmpty()
            ? ""
            : key.values().stream().map(Stored::quoted).collect(joining(", ", " ORDER BY ", ""));
    try (Statement statement = connection.createStatement();
        ResultSet found = statement.executeQuery("SELECT * FROM " + quoted(name) + order)) {
      List<String> columns = new ArrayList<>();
      for (int i = 1; i <= found.getMetaData().getColumnCount(); i++) {
        columns.add(found.getMetaData().getColumnLabel(i));
      }
      List<List<String>> rows = new ArrayList<>();
      while (found.next()) {
        List<String> row = new ArrayList<>();
        for (int i = 1; i <= columns.size(); i++) {
          row.add(value(found, i));
        }
        rows.add(row);
      }
      return new Stored(name, columns, List.copyOf(key.values()), rows);
    }
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  private static String value(ResultSet row, int column) throws SQLException {
    String type = row.getMetaData().getColumnTypeName(column).toLowerCase(Locale.ROOT);
    if (isNull(row, column, type)) {
      return NULL;
    } else if (type.matches(BINARY)) {
      return Base64.getEncoder().encodeToString(row.getBytes(column));
    } else if (type.matches("bool|boolean")) {
      return String.valueOf(row.getBoolean(column));
    } else if (type.matches("timestamptz|timestamp with time zone")) {
      return plain(row.getObject(column, OffsetDateTime.class).toInstant().toString());
    }
    // The padding of a CHAR is no part of its value.
    String text =
        type.equals("bpchar") ? row.getString(column).stripTrailing() : row.getString(column);
    return type.matches(".*(int|serial|numeric|decimal|real|float|double|year).*")
            && text.matches("-?[\\d.]+([eE][-+]?\\d+)?")
        ? plain(new BigDecimal(text))
        : plain(text);
  }

  private static boolean isNull(ResultSet row, int column, String type) throws SQLException {
    return type.matches(BINARY) ? row.getBytes(column) == null : row.getString(column) == null;
  }

  static String plain(JsonNode value) {
    return value.isNull()
        ? NULL
        : value.isNumber() ? plain(value.decimalValue()) : plain(value.asText());
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }

  private static String plain(String text) {
    return MOMENT.matcher(text).matches()
        ? text.replace(' ', 'T')
            .replaceFirst("(\\.\\d*?)0*(Z|\\+00)?$", "$1$2")
            .replaceFirst("\\.(?!\\d)", "")
        : text;
  }

  /** The rows that have these values in some columns. */
  List<List<String>> where(List<String> names, List<String> values) {
    return rows.stream().filter(row -> pick(row, names).equals(values)).toList();
  }

  List<String> pick(List<String> row, List<String> names) {
    return names.stream().map(column -> row.get(columns.indexOf(column))).toList();
  }

  /** A reply's records, as rows of this table. */
  List<List<String>> of(JsonNode records) {
    List<List<String>> found = new ArrayList<>();
    (records.isArray() ? records : List.of(records))
        .forEach(
            record ->
                found.add(columns.stream().map(column -> plain(record.required(column))).toList()));
    return found;
  }
}
