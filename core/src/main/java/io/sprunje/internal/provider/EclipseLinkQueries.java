package io.sprunje.internal.provider;

import io.sprunje.internal.database.Database;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.TypedQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.CriteriaQuery;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import jakarta.persistence.metamodel.Metamodel;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.persistence.descriptors.ClassDescriptor;
import org.eclipse.persistence.internal.expressions.ConstantExpression;
import org.eclipse.persistence.internal.jpa.querydef.CriteriaBuilderImpl;
import org.eclipse.persistence.internal.jpa.querydef.InternalExpression;
import org.eclipse.persistence.internal.jpa.querydef.PredicateImpl;
import org.eclipse.persistence.jpa.JpaCriteriaBuilder;
import org.eclipse.persistence.jpa.JpaQuery;
import org.eclipse.persistence.mappings.OneToOneMapping;
import org.eclipse.persistence.queries.Cursor;
import org.eclipse.persistence.queries.ReadAllQuery;
import org.eclipse.persistence.sessions.Session;

/** EclipseLink's Criteria API. */
final class EclipseLinkQueries implements Queries {
  @Override
  public CriteriaBuilder forHooks(EntityManagerFactory factory, Supplier<Predicate> never) {
    return new WithRealJunctions(factory.getMetamodel(), never);
  }

  /** For a junction that a hook made with another builder than the one it was given. */
  @Override
  public Predicate dependable(Predicate predicate, Supplier<Predicate> never) {
    if (predicate instanceof PredicateImpl junction && junction.isJunction()) {
      return junction.getJunctionValue() ? never.get().not() : never.get();
    }
    return predicate;
  }

  /**
   * EclipseLink has no SQL for an empty "and" or "or". In a subquery it leaves out the whole WHERE
   * that holds one, so a scope that should pass no row passes all.
   */
  private static final class WithRealJunctions extends CriteriaBuilderImpl {
    private final transient Supplier<Predicate> never;

    WithRealJunctions(Metamodel metamodel, Supplier<Predicate> never) {
      super(metamodel);
      this.never = never;
    }

    @Override
    public Predicate conjunction() {
      return never.get().not();
    }

    @Override
    public Predicate disjunction() {
      return never.get();
    }

    @Override
    public Predicate isTrue(Expression<Boolean> flag) {
      return flag instanceof Predicate predicate ? predicate : super.isTrue(flag);
    }

    @Override
    public Predicate isFalse(Expression<Boolean> flag) {
      return flag instanceof Predicate predicate ? predicate.not() : super.isFalse(flag);
    }
  }

  /** EclipseLink applies an entity's additional criteria and its tenant to inner joins only. */
  @Override
  public void restrictOuterJoin(EntityManagerFactory factory, Join<?, ?> join) {
    ClassDescriptor target = factory.unwrap(Session.class).getDescriptor(join.getJavaType());
    if (target != null
        && (target.getQueryManager().hasAdditionalCriteria() || target.hasMultitenantPolicy())) {
      var criteria = target.getQueryManager().getAdditionalJoinExpression();
      if (criteria != null) {
        JpaCriteriaBuilder own = (JpaCriteriaBuilder) factory.getCriteriaBuilder();
        var joined = own.toExpression(join);
        own.toExpression(join.getParent()).leftJoin(joined, joined.twist(criteria, joined));
      }
    }
  }

  /** EclipseLink binds literals, so the statement needs no JPA parameters to look up and set. */
  @Override
  public Expression<?> bound(CriteriaBuilder builder, Object value, Database database) {
    Expression<?> literal = builder.literal(value);
    String time = database.timeOfTimestamp();
    return (value instanceof LocalTime || value instanceof OffsetTime)
            && !time.equals(Database.AS_IS)
        ? sql(builder, time, LocalTime.class, literal)
        : literal;
  }

  @Override
  public Expression<?> selectable(
      CriteriaBuilder builder, Expression<?> expression, ValueKind kind, Database database) {
    if (expression instanceof Subquery<?> subquery) {
      // A bare subquery cannot be selected; a function with no name only adds parentheses.
      return builder.function("", subquery.getResultType(), subquery);
    }
    boolean isCase =
        expression instanceof CriteriaBuilder.Case
            || expression instanceof CriteriaBuilder.SimpleCase;
    String typed = database.typedNumber(kind == ValueKind.INTEGER);
    return isCase && kind.isNumber() && !typed.equals(Database.AS_IS)
        ? sql(builder, typed, BigDecimal.class, expression)
        : expression;
  }

  @Override
  public <V> Expression<V> sql(
      CriteriaBuilder builder, String sql, Class<V> type, Expression<?> inner) {
    JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
    var first = own.toExpression(inner);
    return own.fromExpression(
        first.sql(sql, new ArrayList<>(Collections.nCopies(Queries.places(sql) - 1, first))), type);
  }

  @Override
  public boolean writesSql() {
    return true;
  }

  @Override
  public Optional<Expression<?>> foreignKey(
      EntityManagerFactory factory, From<?, ?> owner, String attribute) {
    ClassDescriptor descriptor = factory.unwrap(Session.class).getDescriptor(owner.getJavaType());
    if (descriptor != null
        && !descriptor.hasTablePerClassPolicy()
        && descriptor.getMappingForAttributeName(attribute) instanceof OneToOneMapping mapping
        && !mapping.hasRelationTableMechanism()
        && mapping.getSourceToTargetKeyFields().size() == 1) {
      JpaCriteriaBuilder own = (JpaCriteriaBuilder) factory.getCriteriaBuilder();
      var key = mapping.getSourceToTargetKeyFields().keySet().iterator().next();
      var column = own.toExpression(owner).getField(key);
      return Optional.of(own.fromExpression(column, Object.class));
    }
    return Optional.empty();
  }

  @Override
  public boolean isConstant(Expression<?> expression) {
    return expression instanceof InternalExpression own && own.isLiteral();
  }

  /** It gives 0 or false for a primitive, and version 4 throws for a UUID. */
  @Override
  public boolean mistakesNull(Class<?> attribute) {
    return attribute.isPrimitive() || attribute == UUID.class;
  }

  /**
   * EclipseLink 4 has a null order only in its own expressions. It makes one of those of an order
   * by asking for the ascending form of its value, so it is given a value that answers with the
   * whole.
   */
  @Override
  public Optional<Order> order(
      CriteriaBuilder builder, Expression<?> value, boolean descending, boolean nullsFirst) {
    JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
    var node = own.toExpression(value);
    var directed = descending ? node.descending() : node.ascending();
    var whole = nullsFirst ? directed.nullsFirst() : directed.nullsLast();
    var standIn =
        new ConstantExpression(0, node) {
          @Override
          public org.eclipse.persistence.expressions.Expression ascending() {
            return whole;
          }
        };
    return Optional.of(builder.asc(own.fromExpression(standIn, Object.class)));
  }

  /** With the attribute's type, the value would be made one before it reached the converter. */
  @Override
  public Expression<?> extreme(
      CriteriaBuilder builder, Expression<Comparable<Object>> value, boolean greatest) {
    JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
    return own.fromExpression(
        own.toExpression(Queries.super.extreme(builder, value, greatest)), null);
  }

  /**
   * A literal would be bound, and PostgreSQL would then test that parameter for null in every row.
   */
  @Override
  public Expression<Long> rowCount(CriteriaBuilder builder) {
    JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
    return own.fromExpression(
        own.toExpression(builder.literal(1)).literal("*").count(), Long.class);
  }

  /** EclipseLink always binds its own, so they are written after the last order. */
  @Override
  public Optional<TypedQuery<?>> withWrittenWindow(
      CriteriaBuilder builder,
      CriteriaQuery<?> query,
      Supplier<TypedQuery<?>> create,
      int offset,
      int limit) {
    if (query.getOrderList() == null || query.getOrderList().isEmpty()) {
      return Optional.empty();
    }
    TypedQuery<?> typed = create.get();
    var orders =
        ((ReadAllQuery) typed.unwrap(JpaQuery.class).getDatabaseQuery()).getOrderByExpressions();
    int last = orders.size() - 1;
    orders.set(
        last, orders.get(last).sql("? LIMIT " + limit + " OFFSET " + offset, new ArrayList<>()));
    return Optional.of(typed);
  }

  @Override
  public void prepare(TypedQuery<?> query, int timeoutSeconds) {
    // Without this, any function in the statement makes EclipseLink write values into H2's SQL.
    query.setHint("eclipselink.jdbc.bind-parameters", true);
    query.setHint("eclipselink.jdbc.timeout", timeoutSeconds);
    query.setHint("eclipselink.query.timeout.unit", "SECONDS");
  }

  /** {@code getResultStream()} would load every row. These hints stream only all together. */
  @Override
  public Stream<?> stream(TypedQuery<?> query) {
    query.setHint("eclipselink.cursor.scrollable", true);
    query.setHint("eclipselink.cursor.scrollable.result-set-type", "ForwardOnly");
    query.setHint("eclipselink.cursor.scrollable.result-set-concurrency", "ReadOnly");
    query.setHint("eclipselink.jdbc.fetch-size", Provider.FETCH_SIZE);
    Cursor cursor = query.unwrap(JpaQuery.class).getResultCursor();

    return StreamSupport.stream(new EclipseLinkRows(cursor), false).onClose(cursor::close);
  }

  /** A function belongs to the query of its first argument, and a literal belongs to none. */
  @Override
  public Expression<Integer> operator(
      CriteriaBuilder builder, Expression<?> left, String name, Expression<?> right) {
    JpaCriteriaBuilder own = (JpaCriteriaBuilder) builder;
    return own.fromExpression(
        own.toExpression(left)
            .sql("(? " + name + " ?)", new ArrayList<>(List.of(own.toExpression(right)))),
        Integer.class);
  }
}
