package io.sprunje.internal.engine.rows;

import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.schema.ValueKind;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where each field is in the rows of one result.
 *
 * @param documents by position, what turns an object from a column of JSON into maps and lists
 * @param dates by position, the kind of each date that may come as the database's text
 * @param plain the layout that {@link #shown} gives, or null if this is that one
 */
record Layout(
    Map<String, Integer> positions,
    Map<Integer, UnaryOperator<Object>> documents,
    Map<Integer, ValueKind> dates,
    @Nullable Layout plain) {
  static Layout of(UnitOfWork work, DeclaredTable table, List<DeclaredField> columns) {
    Map<String, Integer> positions = new LinkedHashMap<>();
    Layout layout =
        new Layout(
            positions,
            new HashMap<>(),
            new HashMap<>(),
            new Layout(positions, Map.of(), Map.of(), null));
    for (DeclaredField column : columns) {
      int position = layout.positions.size();
      layout.positions.put(column.name(), position);
      if (column.source() != null && column.kind() == ValueKind.OTHER) {
        work.storage(table.entity(), column.requireSource())
            .document()
            .ifPresent(document -> layout.documents.put(position, document));
      } else if (column.source() != null
          && column.kind().hasDate()
          && work.database().hasInfiniteDates()) {
        layout.dates.put(position, column.kind());
      }
    }
    return layout;
  }

  /** For values that are as clients see them. */
  Layout shown() {
    return plain == null ? this : plain;
  }
}
