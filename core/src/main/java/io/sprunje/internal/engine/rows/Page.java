package io.sprunje.internal.engine.rows;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Ordering;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.engine.summary.Aggregates;
import io.sprunje.internal.plan.OrderKey;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.plan.Slice;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.result.Cursors;
import io.sprunje.result.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bounded slice of a plan's rows.
 *
 * @param countFiltered if finding the page gave it away
 */
public record Page(List<Row> rows, Cursors cursors, OptionalLong countFiltered) {
  public static Page load(UnitOfWork work, Plan plan) {
    Slice slice = plan.slice();
    boolean keyed = plan.table().hasKey();
    RowReader reader = new RowReader(work, plan, keyed);
    List<@Nullable Object> cursor = slice.cursor();
    // A count from a cache may be out of date, and a page that was placed by it would be wrong.
    boolean countFirst =
        DeepPage.suits(plan) && plan.request().count() && plan.settings().cache().isEmpty();
    OptionalLong counted =
        countFirst
            ? OptionalLong.of(new Aggregates(work, plan.table()).count(plan.criterion()))
            : OptionalLong.empty();
    // One row more than the page shows whether another page follows.
    long limit = slice.size() + 1L;
    List<@Nullable Object[]> found =
        DeepPage.suits(plan)
            ? new DeepPage(work, plan, reader).tuples(limit, counted)
            : tuples(work, plan, reader, limit);
    boolean more = found.size() > slice.size();
    List<@Nullable Object[]> tuples =
        new ArrayList<>(more ? found.subList(0, slice.size()) : found);
    work.tally().hold(tuples.size());
    if (slice.backward()) {
      Collections.reverse(tuples);
    }
    boolean skipped = cursor != null || slice.offset() > 0;
    boolean sawEnd = !more && cursor == null && (!skipped || !tuples.isEmpty());
    IntFunction<@Nullable String> cursorAt =
        row ->
            tuples.isEmpty() || !keyed
                ? null
                : plan.cursorCodec().write(reader.place(tuples.get(row)));
    return new Page(
        reader.rows(tuples),
        new Cursors(
            cursorAt.apply(0),
            cursorAt.apply(tuples.size() - 1),
            slice.backward() ? more : skipped,
            slice.backward() ? skipped : more),
        sawEnd ? OptionalLong.of(slice.offset() + tuples.size()) : counted);
  }

  private static List<@Nullable Object[]> tuples(
      UnitOfWork work, Plan plan, RowReader reader, long limit) {
    Slice slice = plan.slice();
    Frame frame = Select.from(work, plan.table(), plan.criterion());
    Ordering ordering =
        new Ordering(
            frame,
            slice.backward()
                ? plan.order().stream().map(OrderKey::reversed).toList()
                : plan.order());
    ordering.apply();
    Optional.ofNullable(slice.cursor()).ifPresent(ordering::startAfter);
    return reader.select(frame).list(slice.offset(), limit);
  }
}
