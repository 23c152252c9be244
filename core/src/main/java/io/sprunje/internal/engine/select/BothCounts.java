package io.sprunje.internal.engine.select;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.SprunjeRequest;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The count of all rows in scope and of those that pass the filters, from one scan.
 *
 * <p>No index can serve a filter there. So it pays only in a small table that is searched for a
 * word, where each row would be tested anyway.
 */
public record BothCounts(long all, long filtered) {
  private static final Sql SUM = new Sql("COALESCE(SUM(?), 0)", BigDecimal.class);

  /** Nothing unless it pays, and the plan needs both counts and no other summary. */
  public static Optional<BothCounts> of(UnitOfWork work, Plan plan) {
    if (!suits(work, plan)) {
      return Optional.empty();
    }
    Frame frame = Select.from(work, plan.table(), plan.bounds());
    Expression<Integer> one =
        frame
            .builder()
            .<Integer>selectCase()
            .when(new Predicates(frame).of(plan.criterion()), 1)
            .otherwise(0);
    Expression<Object> passing = frame.statement.within(SUM, one);
    @Nullable Object[] counts =
        frame.statement.select(List.of(frame.statement.rowCount(), passing)).single();
    return Optional.of(
        new BothCounts(
            ((Number) requireNonNull(counts[0])).longValue(),
            ((Number) requireNonNull(counts[1])).longValue()));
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
