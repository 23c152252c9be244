package io.sprunje.internal.engine.summary;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.work.UnitOfWork;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts. Their statements join only what the scope and the filters need. */
public final class Aggregates {
  private final UnitOfWork work;
  private final DeclaredTable table;

  public Aggregates(UnitOfWork work, DeclaredTable table) {
    this.work = work;
    this.table = table;
  }

  public long count(Criterion criterion) {
    Select statement = Select.from(work, table, criterion).statement;
    return asLong(statement.cacheable().select(List.of(statement.rowCount())).single()[0]);
  }

  public static long asLong(@Nullable Object count) {
    return ((Number) requireNonNull(count)).longValue();
  }
}
