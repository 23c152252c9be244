package io.sprunje.explorer.database;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the outlines of a schema's tables, with a few statements however many there are. */
final class Catalogue {
  private Catalogue() {}

  static List<Outline> read(Connection connection, Dialect dialect, String schema)
      throws SQLException {
    Map<String, List<List<String>>> columns = byTable(dialect.columns(connection, schema));
    Map<String, List<List<String>>> keys = byTable(dialect.keys(connection, schema));
    return dialect.tables(connection, schema).stream()
        .map(
            table ->
                new Outline(
                    new TableId(schema, table.get(0)),
                    table.get(1).equals("view"),
                    table.get(2),
                    table.get(3),
                    columns.getOrDefault(table.get(0), List.of()).stream()
                        .map(
                            column ->
                                new Outline.Column(column.get(1), column.get(2), column.get(3)))
                        .toList(),
                    keys(keys.getOrDefault(table.get(0), List.of()))))
        .sorted(
            Comparator.comparing(
                    (Outline table) -> table.id().name(), String.CASE_INSENSITIVE_ORDER)
                .thenComparing(table -> table.id().name()))
        .toList();
  }

  private static Map<String, List<List<String>>> byTable(List<List<String>> rows) {
    return rows.stream().collect(groupingBy(row -> row.get(0)));
  }

  /** Each partition of a table may have its own copy of one constraint. */
  private static List<Outline.Key> keys(List<List<String>> parts) {
    return parts.stream()
        .collect(groupingBy(part -> part.subList(1, 3), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(
            key ->
                new Outline.Key(
                    Outline.Role.valueOf(key.get(0).get(2)),
                    key.stream().map(part -> part.get(3)).toList(),
                    new TableId(key.get(0).get(4), key.get(0).get(5)),
                    key.stream().map(part -> part.get(6)).filter(name -> !name.isEmpty()).toList()))
        .distinct()
        .toList();
  }
}
