package io.sprunje.internal.engine.select;

import io.sprunje.internal.model.AttributePath;
import jakarta.persistence.criteria.From;
import jakarta.persistence.criteria.JoinType;
import jakarta.persistence.criteria.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The joins that start at one entity in one query: each made once, and only when needed. */
final class Joins {
  private final From<?, ?> root;
  private final JoinType type;
  private final Map<List<AttributePath.Step>, From<?, ?>> made = new HashMap<>();

  Joins(From<?, ?> root, JoinType type) {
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
      int last = steps.size() - 1;
      join = join(steps.subList(0, last)).join(steps.get(last).name(), type);
      made.put(steps, join);
    }
    return join;
  }

  private static boolean isRelation(AttributePath.Step step) {
    return step.kind() == AttributePath.Kind.TO_ONE || step.kind() == AttributePath.Kind.TO_MANY;
  }
}
