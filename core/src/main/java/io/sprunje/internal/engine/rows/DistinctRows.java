package io.sprunje.internal.engine.rows;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Ordering;
import io.sprunje.internal.engine.select.Projection;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.format.Shown;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.plan.Slice;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.Limit;
import io.sprunje.result.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A plan's rows, with those that show the same values only once. */
public final class DistinctRows {
  private DistinctRows() {}

  public static List<Row> load(UnitOfWork work, Plan plan) {
    Slice slice = plan.slice();
    long wanted = slice.unbounded() ? plan.settings().get(Limit.RELATED_ROWS) + 1L : slice.size();
    boolean plain =
        plan.table().transformation().isEmpty()
            && plan.output().stream()
                .allMatch(c -> c.source() != null && c.requireSource().equals(c.sortSource()));
    List<Row> rows = plain ? grouped(work, plan, wanted) : sifted(work, plan, wanted);
    plan.checkRowCount(rows.size());
    return rows;
  }

  private static List<Row> grouped(UnitOfWork work, Plan plan, long wanted) {
    List<Source> sources = plan.output().stream().map(DeclaredField::requireSource).toList();
    List<Source> groups = sources.stream().distinct().toList();
    Projection projection = new Projection(work, plan.table());
    int[] positions = projection.add(sources);
    Frame frame = Select.from(work, plan.table(), plan.criterion());
    frame.groupBy(groups);
    new Ordering(frame, plan.order().stream().filter(key -> groups.contains(key.source())).toList())
        .apply(frame::orderOfGroup);
    Layout layout = Layout.of(work, plan.table(), plan.output());
    return frame
        .statement
        .select(groups.stream().flatMap(group -> frame.ofGroup(group).stream()).toList())
        .held(plan.slice().offset(), wanted)
        .stream()
        .<Row>map(
            tuple ->
                new TupleRow(
                    layout, projection.values(tuple, positions).toArray(), List.of(), List.of()))
        .toList();
  }

  /**
   * Only Java knows what a transformation makes of the values, so every row passes through here.
   */
  private static List<Row> sifted(UnitOfWork work, Plan plan, long wanted) {
    long offset = plan.slice().offset();
    Set<List<?>> seen = new HashSet<>();
    List<Row> rows = new ArrayList<>();
    try {
      AllRows.stream(
          work,
          plan,
          0,
          true,
          row -> {
            if (seen.add(comparable(row))) {
              plan.checkRowCount(seen.size());
              work.tally().hold(1);
              if (seen.size() > offset) {
                rows.add(row);
              }
            }
            return rows.size() < wanted;
          });
      return Collections.unmodifiableList(rows);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An array equals only itself. */
  private static List<?> comparable(Row row) {
    return Shown.of(row).values().stream()
        .map(
            value ->
                value != null && value.getClass().isArray()
                    ? Texts.of(value, ZoneOffset.UTC)
                    : value)
        .toList();
  }
}
