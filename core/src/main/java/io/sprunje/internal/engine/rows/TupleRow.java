package io.sprunje.internal.engine.rows;

import io.sprunje.internal.format.Shown;
import io.sprunje.internal.plan.Keys;
import io.sprunje.internal.storage.DistantDates;
import io.sprunje.result.Row;
import io.sprunje.schema.ValueKind;
import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A row as an array, whose field names it shares with the other rows of its result. */
final class TupleRow implements Row, Shown<Row> {
  private final Layout layout;
  private final @Nullable Object[] values;
  private final List<@Nullable Object> key;

  private final List<@Nullable Object> identity;
  private final Map<String, List<Row>> related;

  TupleRow(
      Layout layout,
      @Nullable Object[] values,
      List<@Nullable Object> key,
      List<@Nullable Object> identity) {
    this(layout, values, key, identity, Map.of());
  }

  private TupleRow(
      Layout layout,
      @Nullable Object[] values,
      List<@Nullable Object> key,
      List<@Nullable Object> identity,
      Map<String, List<Row>> related) {
    this.identity = identity;
    this.related = related;
    this.layout = layout;
    this.values = values;
    this.key = key;
  }

  @Override
  public Row shown() {
    if (layout.documents().isEmpty() && related.isEmpty()) {
      return layout.dates().isEmpty() ? this : new TupleRow(layout.shown(), values, key, identity);
    }
    @Nullable Object[] shown = values.clone();
    layout
        .documents()
        .forEach(
            (position, document) ->
                shown[position] =
                    values[position] == null ? null : document.apply(values[position]));
    Map<String, List<Row>> shownRelated = new LinkedHashMap<>();
    related.forEach(
        (alias, rows) -> shownRelated.put(alias, rows.stream().map(Shown::of).toList()));
    return new TupleRow(layout.shown(), shown, key, identity, shownRelated);
  }

  /** This row with only some of its fields. */
  TupleRow narrowed(Layout wanted) {
    @Nullable Object[] kept = new Object[wanted.positions().size()];
    wanted.positions().forEach((field, position) -> kept[position] = values[position(field)]);
    return new TupleRow(wanted, kept, key, identity);
  }

  @Override
  public @Nullable Object get(String field) {
    return at(position(field));
  }

  @Override
  public <V> @Nullable V get(String field, Class<V> type) {
    Object value = get(field);
    return type.cast(
        value instanceof String text && !type.isInstance(text)
            ? DistantDates.nearest(text, type)
            : value);
  }

  @Override
  public Row with(String field, @Nullable Object value) {
    @Nullable Object[] changed = values.clone();
    changed[position(field)] = value;
    return new TupleRow(layout, changed, key, identity, related);
  }

  @Override
  public List<@Nullable Object> values() {
    return new Values();
  }

  @Override
  public Map<String, @Nullable Object> asMap() {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    layout.positions().forEach((field, position) -> map.put(field, at(position)));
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
    return new TupleRow(layout, values, key, identity, rows);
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

  private @Nullable Object at(int position) {
    ValueKind date = layout.dates().isEmpty() ? null : layout.dates().get(position);
    return date == null ? values[position] : DistantDates.finite(values[position], date);
  }

  private int position(String field) {
    Integer position = layout.positions().get(field);
    if (position == null) {
      throw new IllegalArgumentException(
          "The row has no field \""
              + field
              + "\". It has: "
              + String.join(", ", layout.positions().keySet()));
    }
    return position;
  }

  /** One object for each row of an export, where an unmodifiable view of a list would be two. */
  private final class Values extends AbstractList<@Nullable Object> implements RandomAccess {

    @Override
    public @Nullable Object get(int index) {
      return at(index);
    }

    @Override
    public int size() {
      return values.length;
    }
  }
}
