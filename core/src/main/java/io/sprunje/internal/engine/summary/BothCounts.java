package io.sprunje.internal.engine.summary;

import io.sprunje.internal.engine.select.Costs;
import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.SprunjeRequest;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The count of all rows in scope and of those that pass the filters, from one scan.
 *
 * <p>No index can serve a filter there. So it pays only in a small table that is searched for a
 * word, where each row would be tested anyway.
 */
record BothCounts(long all, long filtered) {

  /** Nothing unless it pays, and the plan needs both counts and no other summary. */
  static Optional<BothCounts> of(UnitOfWork work, Plan plan) {
    if (!suits(work, plan)) {
      return Optional.empty();
    }
    Frame frame = Select.from(work, plan.table(), plan.bounds());
    @Nullable Object[] counts =
        frame
            .statement
            .select(List.of(frame.statement.rowCount(), frame.rowCount(plan.criterion())))
            .single();
    return Optional.of(new BothCounts(Aggregates.asLong(counts[0]), Aggregates.asLong(counts[1])));
  }

  private static boolean suits(UnitOfWork work, Plan plan) {
    SprunjeRequest request = plan.request();
    return request.count()
        && request.unfilteredCount()
        && !request.totals()
        && plan.facets().isEmpty()
        && plan.settings().cache().isEmpty()
        && work.queries().writesSql()
        && isForWords(plan.criterion())
        && Costs.of(work)
            .filter(costs -> costs.rows(plan.table()).orElse(Long.MAX_VALUE) < Costs.LARGE)
            .isPresent();
  }

  private static boolean isForWords(Criterion criterion) {
    if (criterion instanceof Criterion.All all) {
      return !all.parts().isEmpty() && all.parts().stream().allMatch(BothCounts::isForWords);
    } else if (criterion instanceof Criterion.Any any) {
      return !any.parts().isEmpty() && any.parts().stream().allMatch(BothCounts::isForWords);
    }
    return criterion instanceof Criterion.Test test
        && test.source() instanceof Source.Stored stored
        && stored.path().isWithinTheRow()
        && Costs.isForAWord(test.check());
  }
}
