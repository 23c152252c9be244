package io.sprunje.internal.engine.select;

import static java.util.Objects.requireNonNull;

import io.sprunje.declare.DeclarationException;
import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.model.Alphabet;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Checks;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Matching;
import io.sprunje.internal.storage.Sql;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import jakarta.persistence.metamodel.EmbeddableType;
import jakarta.persistence.metamodel.ManagedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A frame as the application's hooks see it. */
final class HookQuery implements SprunjeQuery<Object>, Alphabet {
  private final Frame frame;
  private final boolean scoping;
  private final @Nullable Matching typed;
  private @Nullable CriteriaBuilder builder;

  HookQuery(Frame frame, boolean scoping) {
    this(frame, scoping, null);
  }

  /** For a filter, whose text is typed. No request may widen what a scope's text matches. */
  HookQuery(Frame frame, boolean scoping, @Nullable Matching typed) {
    this.typed = typed;
    this.frame = frame;
    this.scoping = scoping;
  }

  @Override
  public CriteriaBuilder builder() {
    if (builder == null) {
      UnitOfWork work = frame.statement.work;
      builder = work.queries().forHooks(work.factory(), frame::never);
    }
    return builder;
  }

  @Override
  @SuppressWarnings("unchecked") // Hooks see it as their table's entity, which it is.
  public From<?, Object> root() {
    return (From<?, Object>) frame.root();
  }

  @Override
  public <V> Subquery<V> subquery(Class<V> type) {
    return frame.query.subquery(type);
  }

  @Override
  public <V> Path<V> path(String path) {
    AttributePath resolved = AttributePath.resolve(frame.table.entity(), path);
    if (resolved.toMany()) {
      throw new DeclarationException(
          "The path \"" + path + "\" has many values. Use contains, equal, count or a subquery.");
    }
    return frame.follow(resolved);
  }

  @Override
  public void where(Predicate... predicates) {
    if (!scoping) {
      throw new DeclarationException(
          "Only baseQuery and extendQuery may call where. Return the predicate instead.");
    }
    List.of(predicates).forEach(predicate -> frame.restrict(frame.dependable(predicate)));
  }

  @Override
  public Predicate contains(String path, String text) {
    Source source = Source.stored(frame.table.entity(), path);
    if (source.type().kind() != ValueKind.TEXT) {
      throw new DeclarationException(
          "The path \"" + path + "\" is not text, so contains cannot use it.");
    }
    Check check = typed == null ? Check.Like.part(text, false, false) : typed.containing(text);
    return new Predicates(frame).of(new Criterion.Test(source, check));
  }

  @Override
  public Predicate equal(String path, Object value) {
    requireNonNull(value, () -> "The value to compare \"" + path + "\" with is null.");
    Source source = Source.stored(frame.table.entity(), path);
    Check check =
        source.type().readable()
            ? new Checks(source.type(), frame.statement.work.settings().zone())
                .oneOf(List.of(value))
            : new Check.OneOf(List.of(value));
    return new Predicates(frame).of(new Criterion.Test(source, check));
  }

  @Override
  public Expression<String> alphabetical(Source text) {
    Select select = frame.statement;
    return select.within(
        new Sql(select.work.database().alphabetical(), String.class),
        select.within(frame.storage(text).matched(), frame.expression(text)));
  }

  @Override
  public Expression<Long> count(String path) {
    DeclaredTable table = frame.table;
    ManagedType<?> child = AttributePath.resolve(table.entity(), path).target();
    // EclipseLink leaves out a join that nothing uses, so the count must name a column of it.
    Source named =
        Source.stored(
            table.entity(), child == null ? path : path + "." + Source.firstKeyPath(child));
    CriteriaBuilder cb = frame.builder();
    return frame.subquery(
        Long.class,
        table,
        same -> {
          same.restrict(same.sameRowAs(frame));
          Expression<?> value = same.expression(named);
          if (!(child instanceof EmbeddableType)) {
            return cb.count(value);
          }
          // Any of an embeddable's values may be null.
          same.restrict(cb.or(cb.isNull(value), cb.isNotNull(same.expression(named))));
          return cb.count(same.expression(table.key().get(0)));
        });
  }
}
