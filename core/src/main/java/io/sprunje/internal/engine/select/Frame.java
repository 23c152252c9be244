package io.sprunje.internal.engine.select;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadValueException;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.AbstractQuery;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.Function;

/** A table's entity within one query or subquery: what hooks, sources and criteria refer to. */
public final class Frame {
  public final Select statement;
  public final DeclaredTable table;
  final AbstractQuery<?> query;
  private final From<?, ?> root;
  private final List<Predicate> restrictions;
  private final Joins joins;
  private final Joins children;
  private final Set<Source> named = new HashSet<>();

  Frame(
      Select statement,
      AbstractQuery<?> query,
      From<?, ?> root,
      DeclaredTable table,
      List<Predicate> restrictions) {
    this.statement = statement;
    this.query = query;
    this.root = root;
    this.table = table;
    this.restrictions = restrictions;
    this.joins = new Joins(this, root, JoinType.LEFT);
    this.children = new Joins(this, root, JoinType.INNER);
  }

  public CriteriaBuilder builder() {
    return statement.builder;
  }

  public From<?, ?> root() {
    return root;
  }

  /** Applies the base query and its extensions. */
  public Frame scoped() {
    HookQuery hooks = new HookQuery(this, true);
    table.scopes().forEach(scope -> scope.accept(hooks));
    Joins.refuseCollections(root);
    return this;
  }

  public void restrict(Criterion criterion) {
    if (!criterion.equals(Criterion.ALWAYS)) {
      restrict(new Predicates(this).of(criterion));
      Joins.refuseCollections(root);
    }
  }

  public void restrict(Predicate predicate) {
    restrictions.add(predicate);
  }

  /** Keeps the joined values that pass, where a criterion would keep all of a row's children. */
  public void restrict(Source source, Check check) {
    restrict(new Comparisons(this, source).passes(check));
  }

  public Storage storage(Source source) {
    return statement.work.storage(table.entity(), source);
  }

  /** The value of a source. A to-many source joins its children, so the row repeats for each. */
  @SuppressWarnings("unchecked") // The caller knows the source's type.
  public <V> Expression<V> expression(Source source) {
    if (source instanceof Source.Stored stored) {
      return statement.within(storage(source).content(), follow(stored.path()));
    }
    Expression<?> expression =
        ((Source.Computed) source).expression().apply(new HookQuery(this, false));
    ValueKind kind = source.type().kind();
    if (kind == ValueKind.BOOLEAN) {
      expression = asNumber((Expression<Boolean>) expression);
      kind = ValueKind.INTEGER;
    }
    UnitOfWork work = statement.work;
    return (Expression<V>) work.queries().selectable(builder(), expression, kind, work.database());
  }

  /** The value of a source, in the form that {@link Storage#read} takes. */
  public <V> Expression<V> selected(Source source) {
    return statement.within(storage(source).selected(), expression(source));
  }

  /** What to select of a source for {@link Storage#readAt}. */
  public List<Expression<?>> selections(Source source) {
    Optional<Sql> stray = storage(source).stray();
    return stray.isEmpty()
        ? List.of(selected(source))
        : List.of(selected(source), statement.within(stray, expression(source)));
  }

  <V> Expression<V> sorted(Source source) {
    return statement.within(storage(source).sorted(), expression(source));
  }

  <V> Path<V> follow(AttributePath path) {
    return (path.toMany() ? children : joins).follow(path);
  }

  /** The number of the statement's rows that pass one more criterion. */
  public Expression<Object> rowCount(Criterion criterion) {
    Predicate passes = new Predicates(this).of(criterion);
    return statement.within(
        new Sql("COALESCE(SUM(?), 0)", BigDecimal.class),
        builder().<Integer>selectCase().when(passes, 1).otherwise(0));
  }

  /** Names a column outside all alternatives, by a test that every row passes, if it must be. */
  void keepTableOf(Source source) {
    UnitOfWork work = statement.work;
    if (source instanceof Source.Stored stored
        && work.provider().dropsTableOf(work.factory(), () -> follow(stored.path()))
        && named.add(source)) {
      Path<?> column = follow(stored.path());
      CriteriaBuilder cb = builder();
      restrict(cb.ge(cb.<Integer>selectCase().when(cb.isNull(column), 1).otherwise(0), 0));
    }
  }

  /** Groups the rows so that only those with the very same values come together. */
  public void groupBy(List<Source> groups) {
    groupBy(groups, List.of());
  }

  /** Also by some foreign keys. */
  public void groupBy(List<Source> groups, List<Expression<?>> keys) {
    List<Expression<?>> expressions = new ArrayList<>(keys);
    for (Source group : groups) {
      expressions.add(expression(group));
      storage(group)
          .exact()
          .ifPresent(exact -> expressions.add(statement.within(exact, expression(group))));
    }
    statement.query.groupBy(expressions);
  }

  /**
   * The {@link #selections} of a source that the rows are grouped by. PostgreSQL does not see that
   * two copies of an expression are the same if they hold parameters. An aggregate needs no match
   * in GROUP BY, and the least of equal values is that value.
   */
  public List<Expression<?>> ofGroup(Source group) {
    return group instanceof Source.Computed ? List.of(orderOfGroup(group)) : selections(group);
  }

  /**
   * What to sort the groups by, since what is selected may be the text of the value. MySQL does not
   * know a cast again inside a test for null.
   */
  public Expression<?> orderOfGroup(Source group) {
    return group instanceof Source.Computed
            || (group.type().kind() == ValueKind.TEXT && storage(group).content().isPresent())
        ? builder().least(this.<Comparable<Object>>expression(group))
        : expression(group);
  }

  /** Providers cannot all select a predicate, nor databases take the least of booleans. */
  private Expression<Integer> asNumber(Expression<Boolean> flag) {
    CriteriaBuilder cb = builder();
    return flag instanceof Predicate predicate
        ? cb.<Integer>selectCase().when(dependable(predicate), 1).otherwise(0)
        : cb.<Integer>selectCase().when(cb.isTrue(flag), 1).when(cb.isFalse(flag), 0);
  }

  /**
   * The rows that a relation leads to, within their own table's scope. This row repeats for each.
   */
  public Frame child(Association association, DeclaredTable target) {
    return joined(association, target).scoped();
  }

  /** As {@link #child}, for a caller that ties the rows to ones that are in scope. */
  Frame joined(Association association, DeclaredTable target) {
    return new Frame(
        statement, query, children.join(association.path().steps()), target, restrictions);
  }

  /**
   * The foreign key at the end of some to-one steps, without a join to the row that it refers to.
   */
  public Path<?> reference(List<AttributePath.Step> steps) {
    return joins.join(steps.subList(0, steps.size() - 1)).get(steps.get(steps.size() - 1).name());
  }

  /** As {@link #reference}, but the bare column, if the provider can give it. */
  Optional<Expression<?>> foreignKey(List<AttributePath.Step> steps) {
    UnitOfWork work = statement.work;
    return work.queries()
        .foreignKey(
            work.factory(),
            joins.join(steps.subList(0, steps.size() - 1)),
            steps.get(steps.size() - 1).name());
  }

  public Predicate exists(DeclaredTable over, Consumer<Frame> body) {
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
  <V> Subquery<V> subquery(
      Class<V> type, DeclaredTable over, Function<Frame, Expression<V>> selection) {
    Subquery<V> subquery = query.subquery(type);
    List<Predicate> conditions = new ArrayList<>();
    subquery.select(
        selection.apply(
            new Frame(statement, subquery, subquery.from(over.entity()), over, conditions)));
    return subquery.where(conditions.toArray(Predicate[]::new));
  }

  Predicate sameRowAs(Frame other) {
    if (!table.hasKey()) {
      throw new DeclarationException(
          "The table "
              + table.name()
              + " has no key, so a hook cannot cross its collections. Use a subquery.");
    }
    return allOf(table.key(), part -> builder().equal(expression(part), other.expression(part)));
  }

  /** A hook's predicate, in a form that means the same wherever it is put. */
  Predicate dependable(Predicate predicate) {
    return statement.work.queries().dependable(predicate, this::never);
  }

  /** An empty disjunction would do, but EclipseLink loses one in a subquery, and its negation. */
  Predicate never() {
    CriteriaBuilder cb = builder();
    if (table.hasKey()) {
      return cb.isNull(expression(table.key().get(0)));
    }
    // Any column may be null, so this asks for an answer that the test never gives.
    Expression<?> any =
        expression(Source.stored(table.entity(), Source.firstKeyPath(table.entity())));
    return cb.equal(cb.<Integer>selectCase().when(cb.isNull(any), 1).otherwise(0), 2);
  }

  <E> Predicate anyOf(List<E> parts, Function<E, Predicate> each) {
    return parts.isEmpty() ? never() : tree(parts, each, builder()::or);
  }

  <E> Predicate allOf(List<E> parts, Function<E, Predicate> each) {
    return parts.isEmpty() ? never().not() : tree(parts, each, builder()::and);
  }

  /** Refuses an operation that the provider or the database cannot do on a source. */
  public void refuse(RefusedStatement.Part part, Source source, String reason) {
    String name =
        table.declared().stream()
            .filter(column -> table.column(column.name()).isPresent())
            .filter(column -> source.equals(column.source()) || source.equals(column.sortSource()))
            .map(column -> "The field " + column.name())
            .findFirst()
            .orElse("A field");
    throw new RefusedStatement(part, new BadValueException(name + " " + reason + "."));
  }

  /** Balanced, because a chain of a thousand would overflow the stacks of SQL parsers. */
  private static <E> Predicate tree(
      List<E> parts, Function<E, Predicate> each, BinaryOperator<Predicate> join) {
    int half = parts.size() / 2;
    return half == 0
        ? each.apply(parts.get(0))
        : join.apply(
            tree(parts.subList(0, half), each, join),
            tree(parts.subList(half, parts.size()), each, join));
  }
}
