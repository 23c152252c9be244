package io.sprunje.internal.engine.select;

import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.provider.Dialect;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.schema.ValueKind;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns criteria into Criteria API predicates. */
public final class Predicates {
  private final Frame frame;
  private final CriteriaBuilder cb;

  public Predicates(Frame frame) {
    this.frame = frame;
    this.cb = frame.builder();
  }

  public Predicate of(Criterion criterion) {
    if (criterion instanceof Criterion.All all) {
      return all.parts().isEmpty() ? cb.conjunction() : tree(all.parts(), this::of, cb::and);
    } else if (criterion instanceof Criterion.Any any) {
      return anyOf(any.parts(), this::of);
    } else if (criterion instanceof Criterion.Not not) {
      return complement(not.leaf());
    } else if (criterion instanceof Criterion.Test test) {
      return test.source().toMany() ? someChild(test) : passes(test.source(), test.check());
    } else if (criterion instanceof Criterion.Related related) {
      return related(related);
    } else if (criterion instanceof Criterion.ReachedFrom from) {
      return reachedFrom(from);
    }
    return custom((Criterion.Custom) criterion);
  }

  private Predicate related(Criterion.Related related) {
    return frame.exists(
        frame.table,
        same -> {
          same.restrict(same.sameRowAs(frame));
          Frame child = same.child(related.association(), related.target());
          // EclipseLink leaves out a join that nothing uses.
          child.restrict(cb.isNotNull(child.expression(child.table.key().get(0))));
          child.restrict(related.criterion());
        });
  }

  private Predicate reachedFrom(Criterion.ReachedFrom from) {
    return frame.exists(
        from.parent(),
        parent -> {
          parent.scoped().restrict(from.criterion());
          parent.restrict(parent.joined(from.association(), frame.table).sameRowAs(frame));
        });
  }

  /** SQL's NOT leaves an unknown unknown, but a criterion that does not pass has failed. */
  private Predicate complement(Criterion leaf) {
    if (leaf instanceof Criterion.Custom) {
      return cb.equal(cb.<Integer>selectCase().when(of(leaf), 1).otherwise(0), 0);
    }
    if (leaf instanceof Criterion.Test test
        && !test.source().toMany()
        && test.source().nullable()) {
      Predicate missing = cb.isNull(frame.expression(test.source()));
      return test.check().equals(Check.Range.PRESENT) ? missing : cb.or(missing, cb.not(of(leaf)));
    }
    return cb.not(of(leaf));
  }

  private Predicate someChild(Criterion.Test test) {
    return frame.exists(
        frame.table,
        same -> {
          same.restrict(same.sameRowAs(frame));
          same.restrict(new Predicates(same).passes(test.source(), test.check()));
        });
  }

  private Predicate custom(Criterion.Custom custom) {
    try {
      return custom.predicate().apply(frame);
    } catch (BadValueException e) {
      String parameter = custom.parameter();
      if (parameter == null) {
        return never();
      }
      throw new BadRequestException(e.at(parameter));
    }
  }

  /** The check on the source's value in this very row, joined children included. */
  public Predicate passes(Source source, Check check) {
    if (check instanceof Check.Either either) {
      return anyOf(either.checks(), each -> passes(source, each));
    } else if (check instanceof Check.OneOf oneOf) {
      List<Object> values = oneOf.values().stream().map(v -> frame.stored(source, v)).toList();
      Predicate among = among(source, () -> frame.expression(source), values);
      // The loose test stays, as it is the one that an index can serve.
      return frame.statement.work.needsExact(source)
          ? cb.and(
              among, among(source, () -> frame.statement.exact(frame.expression(source)), values))
          : among;
    } else if (check instanceof Check.Range range) {
      return within(source, range.low(), range.high());
    } else if (check instanceof Check.Like like) {
      return like(frame.expression(source), like);
    }
    return cb.gt(cb.length(frame.expression(source)), 0);
  }

  /** A time of day may need a cast, which only a value that is bound on its own can have. */
  private Predicate among(Source source, Supplier<Expression<?>> value, List<Object> values) {
    return values.size() == 1 || source.type().kind() == ValueKind.TIME
        ? anyOf(values, each -> cb.equal(value.get(), frame.statement.bind(each)))
        : value.get().in(values);
  }

  private Predicate within(Source source, Check.@Nullable Bound low, Check.@Nullable Bound high) {
    if (low != null && high != null) {
      return cb.and(beyond(source, low, false), beyond(source, high, true));
    } else if (low != null) {
      return beyond(source, low, false);
    }
    return high == null ? cb.isNotNull(frame.expression(source)) : beyond(source, high, true);
  }

  /** The value lies above a bound, or below it. */
  public Predicate beyond(Source source, Check.Bound bound, boolean below) {
    Expression<Comparable<Object>> value = frame.expression(source);
    Expression<Comparable<Object>> limit =
        frame.statement.bind(frame.stored(source, bound.value()));
    if (below) {
      return bound.inclusive() ? cb.lessThanOrEqualTo(value, limit) : cb.lessThan(value, limit);
    }
    return bound.inclusive() ? cb.greaterThanOrEqualTo(value, limit) : cb.greaterThan(value, limit);
  }

  private Predicate like(Expression<String> value, Check.Like like) {
    Expression<String> text = frame.statement.exact(value);
    Dialect dialect = frame.statement.work.dialect();
    Expression<String> pattern = frame.statement.exact(frame.statement.bind(like.pattern()));
    return like.ignoreCase()
        ? cb.like(
            dialect.fold(cb, text, like.pattern()),
            dialect.fold(cb, pattern, like.pattern()),
            Check.Like.ESCAPE)
        : cb.like(text, pattern, Check.Like.ESCAPE);
  }

  private <E> Predicate anyOf(List<E> parts, Function<E, Predicate> each) {
    return parts.isEmpty() ? never() : tree(parts, each, cb::or);
  }

  /** An empty disjunction would do, but EclipseLink gets its negation wrong. */
  public Predicate never() {
    return cb.isNull(frame.expression(frame.table.key().get(0)));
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
