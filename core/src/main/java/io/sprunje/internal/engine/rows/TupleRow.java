package io.sprunje.internal.engine.rows;

import io.sprunje.internal.model.Column;
import io.sprunje.internal.plan.Keys;
import io.sprunje.result.Row;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row as an array, whose field names it shares with the other rows of its result. */
final class TupleRow implements Row {
  private final Map<String, Integer> positions;
  private final @Nullable Object[] values;
  private final List<@Nullable Object> key;

  private final List<@Nullable Object> identity;
  private final Map<String, List<Row>> related;

  TupleRow(
      Map<String, Integer> positions,
      @Nullable Object[] values,
      List<@Nullable Object> key,
      List<@Nullable Object> identity) {
    this(positions, values, key, identity, Map.of());
  }

  private TupleRow(
      Map<String, Integer> positions,
      @Nullable Object[] values,
      List<@Nullable Object> key,
      List<@Nullable Object> identity,
      Map<String, List<Row>> related) {
    this.identity = identity;
    this.related = related;
    this.positions = positions;
    this.values = values;
    this.key = key;
  }

  static Map<String, Integer> positions(List<Column> columns) {
    Map<String, Integer> positions = new LinkedHashMap<>();
    columns.forEach(column -> positions.put(column.name(), positions.size()));
    return positions;
  }

  /** This row with only some of its fields. */
  TupleRow narrowed(Map<String, Integer> wanted) {
    @Nullable Object[] kept = new Object[wanted.size()];
    wanted.forEach((field, position) -> kept[position] = get(field));
    return new TupleRow(wanted, kept, key, identity);
  }

  @Override
  public @Nullable Object get(String field) {
    return values[position(field)];
  }

  @Override
  public Row with(String field, @Nullable Object value) {
    @Nullable Object[] changed = values.clone();
    changed[position(field)] = value;
    return new TupleRow(positions, changed, key, identity, related);
  }

  @Override
  public List<@Nullable Object> values() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  @Override
  public Map<String, @Nullable Object> asMap() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    positions.forEach((field, position) -> map.put(field, values[position]));
    return Collections.unmodifiableMap(map);
  }

  @Override
  public String key() {
    return Keys.write(key);
  }

  @Override
  public List<Object> keyParts() {
    return List.copyOf(key);
  }

  @Override
  public List<Row> related(String alias) {
    List<Row> rows = related.get(alias);
    if (rows == null) {
      throw new IllegalArgumentException(
          "No rows are included as \"" + alias + "\". These are: " + related.keySet());
    }
    return rows;
  }

  /** The primary key in its exact form. */
  List<@Nullable Object> identity() {
    return identity;
  }

  TupleRow withRelated(Map<String, List<Row>> rows) {
    return new TupleRow(positions, values, key, identity, rows);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TupleRow row
        && identity.equals(row.identity)
        && asMap().equals(row.asMap())
        && related.equals(row.related);
  }

  @Override
  public int hashCode() {
    return identity.hashCode();
  }

  @Override
  public String toString() {
    return asMap().toString();
  }

  private int position(String field) {
    Integer position = positions.get(field);
    if (position == null) {
      throw new IllegalArgumentException(
          "The row has no field \""
              + field
              + "\". It has: "
              + String.join(", ", positions.keySet()));
    }
    return position;
  }
}
