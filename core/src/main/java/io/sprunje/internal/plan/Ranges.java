package io.sprunje.internal.plan;

import io.sprunje.internal.model.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Makes one condition of a range's two ends, so that one child must lie between them. */
final class Ranges {
  private Ranges() {}

  static List<Plan.Filter> joined(List<Plan.Filter> filters) {
    List<Plan.Filter> joined = new ArrayList<>(filters);
    for (int low = 0; low < joined.size(); low++) {
      for (int high = 0; high < joined.size(); high++) {
        Optional<Criterion> both = both(joined.get(low).criterion(), joined.get(high).criterion());
        if (both.isPresent()) {
          joined.set(low, new Plan.Filter(both.get(), joined.get(low).fields()));
          joined.set(high, new Plan.Filter(Criterion.ALWAYS, joined.get(high).fields()));
        }
      }
    }
    return joined;
  }

  private static Optional<Criterion> both(Criterion low, Criterion high) {
    if (low instanceof Criterion.Test from
        && high instanceof Criterion.Test to
        && isSameList(from.source(), to.source())
        && from.check() instanceof Check.Range above
        && to.check() instanceof Check.Range below
        && above.low() != null
        && above.high() == null
        && below.low() == null
        && below.high() != null) {
      return Optional.of(
          new Criterion.Test(from.source(), new Check.Range(above.low(), below.high())));
    }
    return Optional.empty();
  }

  private static boolean isSameList(Source one, Source other) {
    return one.toMany() && one.equals(other);
  }
}
