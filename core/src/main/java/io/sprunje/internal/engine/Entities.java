package io.sprunje.internal.engine;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.request.Settings;
import jakarta.persistence.EntityManager;
import java.util.List;
import java.util.Optional;

/** Finds the entities that a change works on, always within their table's scope. */
public final class Entities {
  private final Session session;

  public Entities(EntityManager manager, Settings settings, Tally tally) {
    this.session = Session.of(manager, settings, tally);
  }

  public Optional<Object> find(Table table, Criterion criterion) {
    Frame frame = session.select(table, criterion);
    return frame.statement.select(List.of(frame.root())).list().stream()
        .findFirst()
        .map(tuple -> unproxied(requireNonNull(tuple[0])));
  }

  public boolean exists(Table table, Criterion criterion) {
    return new Aggregates(session, table).count(criterion) > 0;
  }

  public Object unproxied(Object entity) {
    return session.provider().unproxied(entity);
  }
}
