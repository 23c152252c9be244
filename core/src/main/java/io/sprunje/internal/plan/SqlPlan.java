package io.sprunje.internal.plan;

import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.model.DeclaredFields;
import io.sprunje.internal.model.Source;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Limit;
import io.sprunje.request.Problems;
import io.sprunje.request.Settings;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import java.util.List;

/** A request's conditions and order, checked against columns that are plain SQL. */
public record SqlPlan(Criterion criterion, List<OrderKey> order) {
  /**
   * Checks by the same rules as a table's requests.
   *
   * @throws BadRequestException with every mistake
   */
  public static SqlPlan of(
      DeclaredFields columns, List<Source> key, SprunjeRequest request, Settings settings) {
    Budget budget = new Budget(settings);
    Problems problems = new Problems();
    request.problems().forEach(problems::add);
    List<Plan.Filter> filters =
        new ConditionPlanner(columns, settings.zone(), Matching.STRICT, budget, problems, 0)
            .filters(request.conditions());
    List<SortKey> sort = Orders.checked(columns, request, budget, problems);
    problems.check(
        request.parameterName("size"),
        () -> settings.check(Limit.PAGE_SIZE, request.window().size(), "rows in this page size"));
    problems.throwIfAny();
    return new SqlPlan(
        Criterion.all(filters.stream().map(Plan.Filter::criterion).toList()),
        Orders.total(columns, sort, key));
  }
}
