package io.sprunje.internal.engine.rows;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.KeyBatch;
import io.sprunje.internal.engine.select.Projection;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.work.UnitOfWork;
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
      UnitOfWork work, DeclaredTable table, Source source, List<List<@Nullable Object>> keys) {
    ChildValues values = new ChildValues();
    KeyBatch.criteria(work, table, keys)
        .forEach(batch -> values.add(work, Select.from(work, table, batch), source));
    return values;
  }

  private void add(UnitOfWork work, Frame frame, Source source) {
    Projection projection = new Projection(work, frame.table);
    int[] keyPositions = projection.addExact(frame.table.key());
    int position = projection.add(source);
    frame.statement.ascending(List.of(frame.expression(source)));
    for (@Nullable Object[] tuple : frame.statement.select(projection.expressions(frame)).list()) {
      Object value = projection.value(tuple, position);
      List<@Nullable Object> key = projection.values(tuple, keyPositions);
      if (value != null) {
        byKey.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
      }
    }
  }

  List<Object> of(List<@Nullable Object> key) {
    return Collections.unmodifiableList(byKey.getOrDefault(key, List.of()));
  }
}
