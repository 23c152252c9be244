package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.util.Arrays;
import java.util.stream.Stream;
import org.hibernate.engine.spi.SharedSessionContractImplementor;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.spi.SqmQuery;
import org.jspecify.annotations.Nullable;

/** The one class that uses Hibernate's own API. */
final class Hibernate implements Provider {
  @Override
  public Stream<?> stream(EntityManager manager, TypedQuery<?> query) {
    return query.setHint("org.hibernate.fetchSize", FETCH_SIZE).getResultStream();
  }

  @Override
  public Object unproxied(Object entity) {
    return org.hibernate.Hibernate.unproxy(entity);
  }

  @Override
  public Expression<String> within(CriteriaBuilder builder, String sql, Expression<String> text) {
    return ((HibernateCriteriaBuilder) builder).sql(sql, String.class, text);
  }

  @Override
  public Expression<Long> rowCount(CriteriaBuilder builder) {
    return ((HibernateCriteriaBuilder) builder).count();
  }

  /**
   * The query as HQL, which has the values in it. A session's filters are not, so they rule it out.
   */
  @Override
  public @Nullable Object fingerprint(EntityManager manager, TypedQuery<?> query) {
    var session = manager.unwrap(SharedSessionContractImplementor.class);
    if (session.getLoadQueryInfluencers().hasEnabledFilters()) {
      return null;
    }
    var statement = query.unwrap(SqmQuery.class).getSqmStatement();
    return Arrays.asList(statement.toHqlString(), session.getTenantIdentifierValue());
  }

  /** Hibernate reads the standard's milliseconds as seconds. */
  @Override
  public void prepare(TypedQuery<?> query, int timeoutSeconds) {
    query.setHint("org.hibernate.timeout", timeoutSeconds);
  }
}
