package io.sprunje.internal.engine.rows;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.KeyBatch;
import io.sprunje.internal.engine.select.Ordering;
import io.sprunje.internal.engine.select.Projection;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.OrderKey;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.UnitOfWork;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A page far from the start. To skip rows the database must produce them, so this skips only keys,
 * which an index can give with no join; and it starts from whichever end is nearer.
 */
record DeepPage(UnitOfWork work, Plan plan, RowReader reader) {
  /** By page and not by row, so that a page takes as many statements at any size. */
  private static final int FIRST_DEEP_PAGE = 20;

  static boolean suits(Plan plan) {
    return plan.table().hasKey() && plan.slice().offset() / plan.slice().size() >= FIRST_DEEP_PAGE;
  }

  /**
   * Up to a number of tuples from the plan's offset on.
   *
   * @param total the filtered rows, if they have just been counted
   */
  List<@Nullable Object[]> tuples(long limit, OptionalLong total) {
    long offset = plan.slice().offset();
    long remaining = total.orElse(Long.MAX_VALUE) - offset;
    if (remaining <= 0) {
      return List.of();
    }
    List<List<@Nullable Object>> keys;
    if (total.isPresent() && remaining < offset) {
      long wanted = Math.min(limit, remaining);
      keys =
          keys(plan.order().stream().map(OrderKey::reversed).toList(), remaining - wanted, wanted);
      Collections.reverse(keys);
    } else {
      keys = keys(plan.order(), offset, limit);
    }
    Map<List<@Nullable Object>, @Nullable Object[]> byKey = new HashMap<>();
    for (Criterion batch : KeyBatch.criteria(work, plan.table(), keys)) {
      reader
          .select(Select.from(work, plan.table(), batch))
          .list()
          .forEach(tuple -> byKey.put(reader.identity(tuple), tuple));
    }
    // A row may have been deleted between the two statements.
    return keys.stream().map(byKey::get).filter(Objects::nonNull).toList();
  }

  private List<List<@Nullable Object>> keys(List<OrderKey> order, long offset, long limit) {
    Frame frame = Select.from(work, plan.table(), plan.criterion());
    new Ordering(frame, order).apply();
    Projection projection = new Projection(work, plan.table());
    int[] positions = projection.addExact(plan.table().key());
    return frame.statement.select(projection.expressions(frame)).list(offset, limit).stream()
        .map(tuple -> projection.values(tuple, positions))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
