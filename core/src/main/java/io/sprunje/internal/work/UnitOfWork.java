package io.sprunje.internal.work;

import io.sprunje.internal.model.Source;
import io.sprunje.internal.provider.Dialect;
import io.sprunje.internal.provider.Provider;
import io.sprunje.request.Settings;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.EntityManager;

/** An entity manager, with what the engine knows of its provider and database. */
public record UnitOfWork(
    EntityManager manager, Provider provider, Dialect dialect, Settings settings, Tally tally) {
  public static UnitOfWork of(EntityManager manager, Settings settings, Tally tally) {
    Provider provider = Provider.of(manager.getCriteriaBuilder());
    return new UnitOfWork(
        manager,
        provider,
        Dialect.of(manager.getEntityManagerFactory(), provider),
        settings,
        tally);
  }

  public UnitOfWork on(EntityManager other) {
    return new UnitOfWork(other, provider, dialect, settings, tally);
  }

  /** Whether the database's own equality is too loose for a source. */
  public boolean needsExact(Source source) {
    return source.type().kind() == ValueKind.TEXT && dialect.exactText() != null;
  }
}
