package io.sprunje.internal.engine;

import io.sprunje.internal.plan.OrderKey;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.plan.Slice;
import io.sprunje.result.Cursors;
import io.sprunje.result.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A bounded slice of a plan's rows.
 *
 * @param countFiltered known only if the page reached the end of the rows
 */
record Page(List<Row> rows, Cursors cursors, OptionalLong countFiltered) {
  static Page load(Session session, Plan plan) {
    Slice slice = plan.slice();
    List<OrderKey> order =
        slice.backward() ? plan.order().stream().map(OrderKey::reversed).toList() : plan.order();
    Frame frame = session.select(plan.table(), plan.criterion());
    Ordering ordering = new Ordering(frame, order);
    ordering.apply();
    List<@Nullable Object> cursor = slice.cursor();
    if (cursor != null) {
      ordering.startAfter(cursor);
    }
    RowReader reader = new RowReader(plan);
    // One row more than the page shows whether another page follows.
    List<@Nullable Object[]> found = reader.select(frame).list(slice.offset(), slice.size() + 1L);
    boolean more = found.size() > slice.size();
    List<@Nullable Object[]> tuples =
        new ArrayList<>(more ? found.subList(0, slice.size()) : found);
    if (slice.backward()) {
      Collections.reverse(tuples);
    }
    boolean skipped = cursor != null || slice.offset() > 0;
    boolean sawEnd = !more && cursor == null && (!skipped || !tuples.isEmpty());
    IntFunction<@Nullable String> cursorAt =
        row -> tuples.isEmpty() ? null : plan.cursorCodec().write(reader.place(tuples.get(row)));
    return new Page(
        reader.rows(session, tuples),
        new Cursors(
            cursorAt.apply(0),
            cursorAt.apply(tuples.size() - 1),
            slice.backward() ? more : skipped,
            slice.backward() ? skipped : more),
        sawEnd ? OptionalLong.of(slice.offset() + tuples.size()) : OptionalLong.empty());
  }
}
