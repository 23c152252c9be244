package io.sprunje.internal.engine;

import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.provider.Dialect;
import io.sprunje.internal.provider.Provider;
import io.sprunje.request.Settings;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.EntityManager;

/** An entity manager, with what the engine knows of its provider and database. */
record Session(
    EntityManager manager, Provider provider, Dialect dialect, Settings settings, Tally tally) {
  static Session of(EntityManager manager, Settings settings, Tally tally) {
    Provider provider = Provider.of(manager.getCriteriaBuilder());
    return new Session(
        manager,
        provider,
        Dialect.of(manager.getEntityManagerFactory(), provider),
        settings,
        tally);
  }

  /** Starts a statement over the rows of a table that are in scope and pass a criterion. */
  Frame select(Table table, Criterion criterion) {
    Frame frame = new Statement(this).from(table);
    frame.restrict(criterion);
    return frame;
  }

  Session on(EntityManager other) {
    return new Session(other, provider, dialect, settings, tally);
  }

  /** Whether the database's own equality is too loose for a source. */
  boolean needsExact(Source source) {
    return source.type().kind() == ValueKind.TEXT && dialect.exactText() != null;
  }
}
