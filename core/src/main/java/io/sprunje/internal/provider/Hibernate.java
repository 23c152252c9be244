package io.sprunje.internal.provider;

import jakarta.persistence.EntityManager;
import jakarta.persistence.TypedQuery;
import java.util.stream.Stream;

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
}
