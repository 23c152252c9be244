package io.sprunje.internal.engine;

import io.sprunje.internal.engine.rows.AllRows;
import io.sprunje.internal.format.Shown;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.storage.DistantDates;
import io.sprunje.internal.work.Printer;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Cursors;
import io.sprunje.result.Facet;
import io.sprunje.result.Options;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.schema.Total;
import io.sprunje.schema.ValueKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the engine found for a plan.
 *
 * @param loaded the rows, unless they are streamed
 * @param view what is done to each row as it is handed out
 */
record Answer(
    Plan plan,
    List<Row> loaded,
    @Nullable AllRows streamed,
    Optional<Cursors> cursors,
    OptionalLong count,
    OptionalLong countFiltered,
    Map<String, Options> listable,
    Map<String, Facet> facets,
    Map<String, Map<Total, @Nullable Object>> totals,
    UnaryOperator<Row> view)
    implements SprunjeResult, Shown<SprunjeResult> {

  static final UnaryOperator<Row> AS_READ = row -> row;

  @Override
  public SprunjeResult shown() {
    return new Answer(
        plan, loaded, streamed, cursors, count, countFiltered, listable, facets, totals, Shown::of);
  }

  @Override
  public Map<String, Map<Total, @Nullable Object>> totals() {
    if (!view.equals(AS_READ)) {
      return totals;
    }
    Map<String, Map<Total, @Nullable Object>> all = new LinkedHashMap<>();
    totals.forEach(
        (name, ofField) -> {
          ValueKind kind = plan.table().field(name).orElseThrow().kind();
          Map<Total, @Nullable Object> typed = new EnumMap<>(Total.class);
          ofField.forEach((total, value) -> typed.put(total, DistantDates.finite(value, kind)));
          all.put(name, Collections.unmodifiableMap(typed));
        });
    return Collections.unmodifiableMap(all);
  }

  @Override
  public TableSchema schema() {
    return plan.table();
  }

  @Override
  public SprunjeRequest request() {
    return plan.request();
  }

  @Override
  public List<FieldSchema> fields() {
    return List.copyOf(plan.output());
  }

  @Override
  public List<Row> rows() {
    if (streamed == null && view.equals(AS_READ)) {
      return loaded;
    }

    List<Row> rows = new ArrayList<>();
    try {
      forEachRow(rows::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Collections.unmodifiableList(rows);
  }

  @Override
  public boolean isStreamed() {
    return streamed != null;
  }

  @Override
  public void forEachRow(RowHandler handler) throws IOException {
    if (streamed != null) {
      streamed.streamAndReport(handler instanceof Printer, row -> handler.accept(view.apply(row)));
    }
    for (Row row : loaded) {
      handler.accept(view.apply(row));
    }
  }

  @Override
  public ZoneId zone() {
    return plan.zone();
  }
}
