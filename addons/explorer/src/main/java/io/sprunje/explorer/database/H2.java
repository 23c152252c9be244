package io.sprunje.explorer.database;

import static java.util.stream.Collectors.groupingBy;

import com.zaxxer.hikari.HikariConfig;
import java.sql.Connection;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** H2. A file is opened read-only; a server has no such mode for one connection. */
final class H2 extends SchemaDialect {
  private static final String TABLES =
      """
      SELECT table_name, CASE WHEN table_type LIKE '%VIEW' THEN 'view' ELSE 'table' END, remarks, ''
      FROM information_schema.tables WHERE table_schema = ?
      """;

  private static final String COLUMNS =
      """
      SELECT table_name, column_name, data_type, remarks
      FROM information_schema.columns WHERE table_schema = ? AND is_visible ORDER BY ordinal_position
      """;

  /** A join of the information schema's tables takes time with the square of their size. */
  private static final String KEY_COLUMNS =
      """
      SELECT table_name, constraint_schema, constraint_name, column_name, table_schema, position_in_unique_constraint
      FROM information_schema.key_column_usage ORDER BY constraint_name, ordinal_position
      """;

  private static final String PRIMARY_KEYS =
      """
      SELECT constraint_name FROM information_schema.table_constraints
      WHERE constraint_schema = ? AND constraint_type = 'PRIMARY KEY'
      """;

  private static final String REFERENCES =
      """
      SELECT constraint_name, unique_constraint_schema, unique_constraint_name
      FROM information_schema.referential_constraints WHERE constraint_schema = ?
      """;

  private static final String ESTIMATE =
      "SELECT row_count_estimate FROM information_schema.tables WHERE table_schema = ? AND table_name = ?";

  H2() {
    super(TABLES, COLUMNS);
  }

  @Override
  String driver() {
    return "org.h2.Driver";
  }

  @Override
  void configure(HikariConfig pool) {
    pool.addDataSourceProperty("IFEXISTS", "TRUE");
    pool.addDataSourceProperty("ACCESS_MODE_DATA", "r");
  }

  @Override
  public String platform(String product) {
    return "org.eclipse.persistence.platform.database.H2Platform";
  }

  /** The catalogue's name is the file's in capitals. */
  @Override
  String name(Connection connection, String url) {
    return url.replaceFirst(";.*", "").replaceFirst(".*[:/\\\\]", "");
  }

  @Override
  List<List<String>> keys(Connection connection, String schema) throws SQLException {
    List<List<String>> parts = Queries.rows(connection, KEY_COLUMNS);
    Map<List<String>, List<List<String>>> byConstraint =
        parts.stream().collect(groupingBy(part -> part.subList(1, 3)));
    Set<List<String>> primary = Set.copyOf(Queries.rows(connection, PRIMARY_KEYS, schema));
    Map<String, List<List<String>>> targets = new HashMap<>();
    Queries.rows(connection, REFERENCES, schema)
        .forEach(row -> targets.put(row.get(0), byConstraint.get(row.subList(1, 3))));
    List<List<String>> keys = new ArrayList<>();
    for (List<String> part : parts.stream().filter(each -> each.get(4).equals(schema)).toList()) {
      String name = part.get(2);
      List<List<String>> target = targets.get(name);
      if (target != null) {
        List<String> other = target.get(Integer.parseInt(part.get(5)) - 1);
        keys.add(
            List.of(
                part.get(0),
                name,
                "FOREIGN",
                part.get(3),
                other.get(4),
                other.get(0),
                other.get(3)));
      } else if (part.get(5).isEmpty()) {
        keys.add(
            List.of(
                part.get(0),
                name,
                primary.contains(List.of(name)) ? "PRIMARY" : "UNIQUE",
                part.get(3),
                "",
                "",
                ""));
      }
    }
    return keys;
  }

  @Override
  public long estimate(Connection connection, TableId table) throws SQLException {
    return Queries.number(connection, ESTIMATE, table.schema(), table.name());
  }

  /** The driver calls a UUID binary, and a DECFLOAT may be infinite. */
  @Override
  public Kind kind(String type, ResultSetMetaData about, int column) throws SQLException {
    return type.equals("UUID") || type.equals("DECFLOAT") ? Kind.OTHER : Kind.of(about, column);
  }
}
