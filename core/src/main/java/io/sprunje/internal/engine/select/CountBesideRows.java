package io.sprunje.internal.engine.select;

import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.SprunjeRequest;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;

/**
 * The filtered count as a column of the page's own statement.
 *
 * <p>That makes the database join and hold every row that passes, which on a large table is many
 * times slower than a count of its own. It pays in a small table that is searched for a word, where
 * few rows pass and the time goes into testing each row's text.
 */
public final class CountBesideRows {
  private static final Sql OF_ALL_ROWS = new Sql("? OVER ()", BigDecimal.class);

  private CountBesideRows() {}

  /** Whether it pays, and nothing else that the plan asks for gives the count. */
  public static boolean suits(UnitOfWork work, Plan plan) {
    SprunjeRequest request = plan.request();
    return request.count()
        && !request.format().isExport()
        && !request.totals()
        && plan.facets().isEmpty()
        && plan.slice().cursor() == null
        && plan.settings().cache().isEmpty()
        && work.queries().writesSql()
        && needsAWord(plan.criterion())
        && Costs.of(work)
            .filter(costs -> costs.rows(plan.table()).orElse(Long.MAX_VALUE) < Costs.LARGE)
            .isPresent();
  }

  public static Expression<Object> in(Frame frame) {
    return frame.statement.within(OF_ALL_ROWS, frame.statement.rowCount());
  }

  private static boolean needsAWord(Criterion criterion) {
    if (criterion instanceof Criterion.All all) {
      return all.parts().stream().anyMatch(CountBesideRows::needsAWord);
    } else if (criterion instanceof Criterion.Any any) {
      return any.parts().stream().allMatch(CountBesideRows::needsAWord);
    }
    return criterion instanceof Criterion.Test test && Costs.isForAWord(test.check());
  }
}
