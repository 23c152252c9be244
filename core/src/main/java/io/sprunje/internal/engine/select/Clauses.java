package io.sprunje.internal.engine.select;

import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;
import java.util.function.DoubleSupplier;

/**
 * Keeps alternatives from a planner that would multiply them out. In conjunctive normal form,
 * thirty ranges are a billion clauses.
 */
final class Clauses {
  private Clauses() {}

  /** The predicate, as one clause that no index serves if it would otherwise be too many. */
  static Predicate bounded(Select select, Predicate predicate, DoubleSupplier clauses) {
    double most = select.work.database().capacity().clauses();
    if (Double.isInfinite(most) || clauses.getAsDouble() <= most) {
      return predicate;
    }
    CriteriaBuilder cb = select.builder;
    return cb.equal(cb.abs(cb.<Integer>selectCase().when(predicate, 1).otherwise(0)), 1);
  }

  static double of(Criterion criterion) {
    if (criterion instanceof Criterion.All all) {
      return all.parts().stream().mapToDouble(Clauses::of).sum();
    } else if (criterion instanceof Criterion.Any any) {
      return any.parts().stream().mapToDouble(Clauses::of).reduce(1, (a, b) -> a * Math.max(1, b));
    } else if (criterion instanceof Criterion.Not not
        && not.leaf() instanceof Criterion.Test test) {
      return alternatives(test.check());
    }
    return criterion instanceof Criterion.Test test ? of(test.check()) : 1;
  }

  static double of(Check check) {
    if (check instanceof Check.Either either) {
      return either.checks().stream().mapToDouble(Clauses::of).reduce(1, (a, b) -> a * b);
    }
    return check instanceof Check.Range range && range.low() != null && range.high() != null
        ? 2
        : 1;
  }

  /** Negated, each alternative is a clause. */
  private static double alternatives(Check check) {
    if (check instanceof Check.Either either) {
      return either.checks().stream().mapToDouble(Clauses::alternatives).sum();
    }
    return check instanceof Check.OneOf oneOf ? oneOf.values().size() : 1;
  }
}
