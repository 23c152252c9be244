package io.sprunje.internal.engine;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The values of a to-many field for a batch of rows, loaded by one statement. */
final class ChildValues {
  private final Map<List<@Nullable Object>, List<Object>> byKey = new HashMap<>();

  private ChildValues() {}

  static ChildValues load(
      Session session, Table table, Source source, List<List<@Nullable Object>> keys) {
    Frame frame = session.select(table, around(table, keys));
    Projection projection = new Projection();
    int[] keyPositions = projection.add(table.key());
    int position = projection.add(source);
    frame.statement.query.orderBy(frame.builder().asc(frame.expression(source)));
    ChildValues values = new ChildValues();
    for (@Nullable Object[] tuple : frame.statement.select(projection.expressions(frame)).list()) {
      Object value = projection.value(tuple, position);
      if (value != null) {
        values
            .byKey
            .computeIfAbsent(projection.values(tuple, keyPositions), key -> new ArrayList<>())
            .add(value);
      }
    }
    return values;
  }

  /**
   * The rows with these keys. JPA has no IN over several columns, so for a composite key it is each
   * part in its own list, which may let in rows that nobody then asks for.
   */
  static Criterion around(Table table, List<List<@Nullable Object>> keys) {
    List<Criterion> parts = new ArrayList<>();
    for (Source source : table.key()) {
      int part = parts.size();
      List<Object> values =
          keys.stream().map(key -> requireNonNull(key.get(part))).distinct().toList();
      parts.add(new Criterion.Test(source, new Check.OneOf(values)));
    }
    return Criterion.all(parts);
  }

  List<Object> of(List<@Nullable Object> key) {
    return Collections.unmodifiableList(byKey.getOrDefault(key, List.of()));
  }
}
