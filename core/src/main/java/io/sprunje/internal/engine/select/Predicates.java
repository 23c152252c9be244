package io.sprunje.internal.engine.select;

import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.storage.Sql;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Predicate;

/** Turns criteria into Criteria API predicates. */
final class Predicates {
  private final Frame frame;
  private final CriteriaBuilder cb;

  Predicates(Frame frame) {
    this.frame = frame;
    this.cb = frame.builder();
  }

  Predicate of(Criterion criterion) {
    if (criterion instanceof Criterion.All all) {
      return frame.allOf(all.parts(), this::of);
    } else if (criterion instanceof Criterion.Any any) {
      return Clauses.bounded(
          frame.statement, frame.anyOf(any.parts(), this::of), () -> Clauses.of(any));
    } else if (criterion instanceof Criterion.Not not) {
      return complement(not.leaf());
    } else if (criterion instanceof Criterion.Test test) {
      return test.source().toMany()
          ? someChild(test)
          : new Comparisons(frame, test.source()).passes(test.check());
    } else if (criterion instanceof Criterion.Related related) {
      return related(related);
    } else if (criterion instanceof Criterion.ReachedFrom from) {
      return reachedFrom(from);
    } else if (criterion instanceof Criterion.RefersTo refers) {
      return refersTo(refers);
    }
    return custom((Criterion.Custom) criterion);
  }

  /** PostgreSQL looks a key up by its hash only in a constant, so these keys are not bound. */
  private Predicate refersTo(Criterion.RefersTo refers) {
    Sql among = new Sql("(? = ANY ('{" + String.join(",", refers.keys()) + "}'))", Boolean.class);
    return cb.isTrue(
        frame.statement.within(among, frame.foreignKey(refers.relation()).orElseThrow()));
  }

  private Predicate related(Criterion.Related related) {
    frame.statement.countSubquery();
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
        && frame.storage(test.source()).nullable()) {
      Predicate missing = cb.isNull(frame.expression(test.source()));
      return test.check().equals(Check.Range.PRESENT) ? missing : cb.or(missing, cb.not(of(leaf)));
    }
    return cb.not(of(leaf));
  }

  private Predicate someChild(Criterion.Test test) {
    frame.statement.countSubquery();
    return frame.exists(
        frame.table,
        same -> {
          same.restrict(same.sameRowAs(frame));
          same.restrict(test.source(), test.check());
        });
  }

  private Predicate custom(Criterion.Custom custom) {
    try {
      return frame.dependable(
          custom.predicate().apply(new HookQuery(frame, false, custom.typed())));
    } catch (BadValueException e) {
      String parameter = custom.parameter();
      if (parameter == null) {
        return frame.never();
      }
      throw new BadRequestException(e.at(parameter));
    }
  }
}
