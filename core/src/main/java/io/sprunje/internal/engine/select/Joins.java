package io.sprunje.internal.engine.select;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.work.UnitOfWork;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.Join;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The joins that start at one entity in one query: each made once, and only when needed. */
final class Joins {
  private final UnitOfWork work;
  private final Frame frame;
  private final From<?, ?> root;
  private final JoinType type;
  private final Map<List<AttributePath.Step>, From<?, ?>> made = new HashMap<>();

  Joins(Frame frame, From<?, ?> root, JoinType type) {
    this.work = frame.statement.work;
    this.frame = frame;
    this.root = root;
    this.type = type;
  }

  /** Joins up to the path's last relation. A bare {@code get} there would be an inner join. */
  @SuppressWarnings("unchecked") // As in Path.get, the caller names the type.
  <V> Path<V> follow(AttributePath path) {
    List<AttributePath.Step> steps = path.steps();
    int joined = steps.size();
    while (joined > 0 && !isRelation(steps.get(joined - 1))) {
      joined--;
    }
    Path<?> end = join(steps.subList(0, joined));
    for (AttributePath.Step step : steps.subList(joined, steps.size())) {
      end = end.get(step.name());
    }
    return (Path<V>) end;
  }

  From<?, ?> join(List<AttributePath.Step> steps) {
    if (steps.isEmpty()) {
      return root;
    }
    From<?, ?> join = made.get(steps);
    if (join == null) {
      AttributePath.Step last = steps.get(steps.size() - 1);
      // An embeddable is in its owner's row, and EclipseLink refuses an outer join to it.
      JoinType kind = isRelation(last) ? type : JoinType.INNER;
      Join<?, ?> next = join(steps.subList(0, steps.size() - 1)).join(last.name(), kind);
      if (kind == JoinType.LEFT) {
        work.queries().restrictOuterJoin(work.factory(), next);
      }
      if (isRelation(last)
          && work.joinsHiddenRows(next.getJavaType(), last.kind() == AttributePath.Kind.TO_MANY)) {
        if (kind == JoinType.LEFT) {
          next.on(isShown(next));
        } else {
          // After a link table, Hibernate may make this an outer join, which ON would not narrow.
          frame.restrict(isShown(next));
        }
      }
      join = next;
      made.put(steps, join);
    }
    return join;
  }

  /** Asks from the entity itself, where the provider applies all that hides its rows. */
  private Predicate isShown(Join<?, ?> join) {
    CriteriaBuilder cb = work.factory().getCriteriaBuilder();
    Subquery<Integer> shown = frame.query.subquery(Integer.class);
    return cb.exists(
        shown.select(cb.literal(1)).where(cb.equal(shown.from(join.getJavaType()), join)));
  }

  static void refuseCollections(From<?, ?> from) {
    for (Join<?, ?> join : from.getJoins()) {
      if (join.getAttribute() != null && join.getAttribute().isCollection()) {
        throw new DeclarationException(
            "Joining \"%s\" would repeat rows. Use contains, equal or a subquery."
                .formatted(join.getAttribute().getName()));
      }
      refuseCollections(join);
    }
  }

  private static boolean isRelation(AttributePath.Step step) {
    return step.kind() == AttributePath.Kind.TO_ONE || step.kind() == AttributePath.Kind.TO_MANY;
  }
}
