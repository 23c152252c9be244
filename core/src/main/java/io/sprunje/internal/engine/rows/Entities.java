package io.sprunje.internal.engine.rows;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.engine.summary.Aggregates;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.work.UnitOfWork;
import java.util.List;
import java.util.Optional;

/** Finds the entities that a change works on, always within their table's scope. */
public final class Entities {
  private final UnitOfWork work;

  public Entities(UnitOfWork work) {
    this.work = work;
  }

  public Optional<Object> find(Table table, Criterion criterion) {
    Frame frame = Select.from(work, table, criterion);
    return frame.statement.select(List.of(frame.root())).list().stream()
        .findFirst()
        .map(tuple -> unproxied(requireNonNull(tuple[0])));
  }

  public boolean exists(Table table, Criterion criterion) {
    return new Aggregates(work, table).count(criterion) > 0;
  }

  public Object unproxied(Object entity) {
    return work.provider().unproxied(entity);
  }
}
