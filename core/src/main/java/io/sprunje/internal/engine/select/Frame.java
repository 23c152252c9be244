package io.sprunje.internal.engine.select;

import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Checks;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import jakarta.persistence.metamodel.ManagedType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** A table's entity within one query or subquery: what hooks, sources and criteria refer to. */
public final class Frame implements SprunjeQuery<Object> {
  public final Select statement;
  public final Table table;
  private final AbstractQuery<?> query;
  private final From<?, ?> root;
  private final List<Predicate> restrictions;
  private final Joins joins;
  private final Joins children;
  private boolean scoping;

  public Frame(
      Select statement,
      AbstractQuery<?> query,
      From<?, ?> root,
      Table table,
      List<Predicate> restrictions) {
    this.statement = statement;
    this.query = query;
    this.root = root;
    this.table = table;
    this.restrictions = restrictions;
    this.joins = new Joins(root, JoinType.LEFT);
    this.children = new Joins(root, JoinType.INNER);
  }

  /** Applies the base query and its extensions. */
  public Frame scoped() {
    scoping = true;
    table.scopes().forEach(scope -> scope.accept(this));
    scoping = false;
    refuseCollectionJoins(root);
    return this;
  }

  public void restrict(Criterion criterion) {
    if (!criterion.equals(Criterion.ALWAYS)) {
      restrict(new Predicates(this).of(criterion));
      refuseCollectionJoins(root);
    }
  }

  public void restrict(Predicate predicate) {
    restrictions.add(predicate);
  }

  /** The value of a source. A to-many source joins its children, so the row repeats for each. */
  @SuppressWarnings("unchecked") // The caller knows the source's type.
  public <V> Expression<V> expression(Source source) {
    if (source instanceof Source.Stored stored) {
      return (stored.toMany() ? children : joins).follow(stored.path());
    }
    Expression<?> expression = ((Source.Computed) source).expression().apply(this);
    ValueKind kind = source.type().kind();
    if (kind == ValueKind.BOOLEAN) {
      expression = asNumber((Expression<Boolean>) expression);
      kind = ValueKind.INTEGER;
    }
    UnitOfWork work = statement.work;
    return (Expression<V>) work.provider().selectable(builder(), expression, kind, work.dialect());
  }

  /** Groups the rows so that only those with the very same values come together. */
  public void groupBy(List<Source> groups) {
    List<Expression<?>> expressions = new ArrayList<>();
    for (Source group : groups) {
      expressions.add(expression(group));
      if (statement.work.needsExact(group)) {
        expressions.add(statement.exact(expression(group)));
      }
    }
    statement.query.groupBy(expressions);
  }

  /**
   * The value of a source that the rows are grouped by. PostgreSQL does not see that two copies of
   * an expression are the same if they hold parameters. An aggregate needs no match in GROUP BY,
   * and the least of equal values is that value.
   */
  public Expression<?> ofGroup(Source group) {
    return group instanceof Source.Computed
        ? builder().least(this.<Comparable<Object>>expression(group))
        : expression(group);
  }

  /** A row's value in the form that {@link #expression} has. */
  public Object stored(Source source, Object value) {
    return source instanceof Source.Computed && value instanceof Boolean flag
        ? (Object) (flag ? 1 : 0)
        : source.type().toDatabase(value);
  }

  /** Providers cannot all select a predicate, nor databases take the least of booleans. */
  private Expression<Integer> asNumber(Expression<Boolean> flag) {
    CriteriaBuilder cb = builder();
    return flag instanceof Predicate predicate
        ? cb.<Integer>selectCase().when(predicate, 1).otherwise(0)
        : cb.<Integer>selectCase().when(cb.isTrue(flag), 1).when(cb.isFalse(flag), 0);
  }

  /**
   * The rows that a relation leads to, within their own table's scope. This row repeats for each.
   */
  public Frame child(Association association, Table target) {
    return joined(association, target).scoped();
  }

  /** As {@link #child}, for a caller that ties the rows to ones that are in scope. */
  public Frame joined(Association association, Table target) {
    return new Frame(
        statement, query, children.join(association.path().steps()), target, restrictions);
  }

  /**
   * The foreign key at the end of some to-one steps, without a join to the row that it refers to.
   */
  public Path<?> reference(List<AttributePath.Step> steps) {
    return joins.join(steps.subList(0, steps.size() - 1)).get(steps.get(steps.size() - 1).name());
  }

  public Predicate exists(Table over, Consumer<Frame> body) {
    return builder()
        .exists(
            subquery(
                Integer.class,
                over,
                inner -> {
                  body.accept(inner);
                  return builder().literal(1);
                }));
  }

  /**
   * A subquery over all rows of a table, from which collections can be joined without repeating
   * this row. It starts at the entity, as {@code correlate} does in EclipseLink, but works for any
   * path.
   */
  private <V> Subquery<V> subquery(
      Class<V> type, Table over, Function<Frame, Expression<V>> selection) {
    Subquery<V> subquery = query.subquery(type);
    List<Predicate> conditions = new ArrayList<>();
    subquery.select(
        selection.apply(
            new Frame(statement, subquery, subquery.from(over.entity()), over, conditions)));
    return subquery.where(conditions.toArray(Predicate[]::new));
  }

  public Predicate sameRowAs(Frame other) {
    return and(
        table.key().stream()
            .map(part -> builder().equal(expression(part), other.expression(part)))
            .toArray(Predicate[]::new));
  }

  @Override
  public CriteriaBuilder builder() {
    return statement.builder;
  }

  @Override
  @SuppressWarnings("unchecked") // Hooks see it as their table's entity, which it is.
  public From<?, Object> root() {
    return (From<?, Object>) root;
  }

  @Override
  public <V> Subquery<V> subquery(Class<V> type) {
    return query.subquery(type);
  }

  @Override
  public <V> Path<V> path(String path) {
    AttributePath resolved = AttributePath.resolve(table.entity(), path);
    if (resolved.toMany()) {
      throw new DeclarationException(
          "The path \"" + path + "\" has many values. Use contains, equal, count or a subquery.");
    }
    return joins.follow(resolved);
  }

  @Override
  public void where(Predicate... predicates) {
    if (!scoping) {
      throw new DeclarationException(
          "Only baseQuery and extendQuery may call where. Return the predicate instead.");
    }
    restrictions.addAll(List.of(predicates));
  }

  @Override
  public Predicate contains(String path, String text) {
    Source source = Source.stored(table.entity(), path);
    if (source.type().kind() != ValueKind.TEXT) {
      throw new DeclarationException(
          "The path \"" + path + "\" is not text, so contains cannot use it.");
    }
    return new Predicates(this).of(new Criterion.Test(source, Check.Like.containing(text)));
  }

  @Override
  public Predicate equal(String path, Object value) {
    Source source = Source.stored(table.entity(), path);
    Check check =
        source.type().readable()
            ? new Checks(source.type(), statement.work.settings().zone()).oneOf(List.of(value))
            : new Check.OneOf(List.of(value));
    return new Predicates(this).of(new Criterion.Test(source, check));
  }

  @Override
  public Expression<Long> count(String path) {
    AttributePath resolved = AttributePath.resolve(table.entity(), path);
    ManagedType<?> child = resolved.target();
    // EclipseLink leaves out a join that nothing uses, so the count must name a column of it.
    Source counted =
        Source.stored(
            table.entity(), child == null ? path : path + "." + Source.firstKeyPath(child));
    return subquery(
        Long.class,
        table,
        same -> {
          same.restrict(same.sameRowAs(this));
          return builder().count(same.expression(counted));
        });
  }

  private static void refuseCollectionJoins(From<?, ?> from) {
    for (Join<?, ?> join : from.getJoins()) {
      if (join.getAttribute() != null && join.getAttribute().isCollection()) {
        throw new DeclarationException(
            "Joining \"%s\" would repeat rows. Use contains, equal or a subquery."
                .formatted(join.getAttribute().getName()));
      }
      refuseCollectionJoins(join);
    }
  }
}
