package io.sprunje.internal.provider;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.hibernate.query.criteria.JpaCriteriaQuery;
import org.hibernate.query.sqm.tree.expression.SqmLiteral;

/** Hibernate's Criteria API. */
final class HibernateQueries implements Queries {
  @Override
  public <V> Expression<V> sql(
      CriteriaBuilder builder, String sql, Class<V> type, Expression<?> inner) {
    return ((HibernateCriteriaBuilder) builder)
        .sql(
            sql,
            type,
            Collections.nCopies(Queries.places(sql), inner).toArray(Expression<?>[]::new));
  }

  @Override
  public boolean writesSql() {
    return true;
  }

  @Override
  public Optional<Expression<?>> foreignKey(
      EntityManagerFactory factory, From<?, ?> owner, String attribute) {
    return Optional.of(
        ((HibernateCriteriaBuilder) factory.getCriteriaBuilder()).fk(owner.get(attribute)));
  }

  @Override
  public boolean isConstant(Expression<?> expression) {
    return expression instanceof SqmLiteral;
  }

  /** An application may have set another default. Hibernate adds SQL only where it is needed. */
  @Override
  public Order unaidedOrder(
      CriteriaBuilder builder, Expression<?> value, boolean descending, boolean nullsFirst) {
    HibernateCriteriaBuilder own = (HibernateCriteriaBuilder) builder;
    return descending ? own.desc(value, nullsFirst) : own.asc(value, nullsFirst);
  }

  @Override
  public Optional<Order> order(
      CriteriaBuilder builder, Expression<?> value, boolean descending, boolean nullsFirst) {
    return Optional.of(unaidedOrder(builder, value, descending, nullsFirst));
  }

  @Override
  public Expression<Long> rowCount(CriteriaBuilder builder) {
    return ((HibernateCriteriaBuilder) builder).count();
  }

  @Override
  public Optional<TypedQuery<?>> withWrittenWindow(
      CriteriaBuilder builder,
      CriteriaQuery<?> query,
      Supplier<TypedQuery<?>> create,
      int offset,
      int limit) {
    HibernateCriteriaBuilder own = (HibernateCriteriaBuilder) builder;
    ((JpaCriteriaQuery<?>) query).offset(own.literal(offset)).fetch(own.literal(limit));
    return Optional.of(create.get());
  }

  /** Hibernate would add an empty ESCAPE. */
  @Override
  public Predicate likeUnescaped(
      CriteriaBuilder builder, Expression<String> text, Expression<String> pattern) {
    return builder.isTrue(
        ((HibernateCriteriaBuilder) builder).sql("(? like ?)", Boolean.class, text, pattern));
  }

  /** Hibernate reads the standard's milliseconds as seconds. */
  @Override
  public void prepare(TypedQuery<?> query, int timeoutSeconds) {
    query.setHint("org.hibernate.timeout", timeoutSeconds);
  }

  @Override
  public Stream<?> stream(TypedQuery<?> query) {
    return query.setHint("org.hibernate.fetchSize", Provider.FETCH_SIZE).getResultStream();
  }
}
