package io.sprunje.internal.engine.select;

import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.SprunjeRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Searches related tables first, and puts the keys that it finds in place of their tests.
 *
 * <p>No index serves an "or" over the columns of several tables, and a join tests a related row
 * again for each row that refers to it. With keys, the "or" is about one table.
 */
public final class RelatedSearch {

  /** The rows of a related table that can be read in no time. */
  private static final long SMALL = 1_000;

  private static final int MOST_KEYS = 20_000;

  /** Two words leave so few rows that the others are best tested on those. */
  private static final int MOST_WORDS = 2;

  private final UnitOfWork work;
  private final Plan plan;
  private final Costs costs;
  private int keysLeft = MOST_KEYS;
  private int wordsLeft = MOST_WORDS;

  private RelatedSearch(UnitOfWork work, Plan plan, Costs costs) {
    this.work = work;
    this.plan = plan;
    this.costs = costs;
  }

  /**
   * A plan that finds the same rows. One of all rows stays as it is, since those are of one moment.
   */
  public static Plan first(UnitOfWork work, Plan plan) {
    if (plan.filters().isEmpty() || plan.slice().unbounded()) {
      return plan;
    }
    return Costs.of(work)
        .map(costs -> new RelatedSearch(work, plan, costs))
        .map(
            search ->
                plan.withFilters(
                    plan.filters().stream()
                        .map(
                            filter ->
                                new Plan.Filter(
                                    search.within(filter.criterion(), filter), filter.fields()))
                        .toList()))
        .orElse(plan);
  }

  private Criterion within(Criterion criterion, Plan.Filter filter) {
    if (criterion instanceof Criterion.All all) {
      return Criterion.all(all.parts().stream().map(part -> within(part, filter)).toList());
    }
    if (!(criterion instanceof Criterion.Any any)
        || wordsLeft == 0
        || any.parts().stream().noneMatch(RelatedSearch::isRelated)) {
      return criterion;
    }
    long rows = costs.rows(plan.table()).orElse(0);
    if (rows < Costs.LARGE) {
      return criterion;
    }
    // Without an index, all of a related table is read. That pays only if more rows would be
    // otherwise.
    long affordable = wordsLeft == MOST_WORDS && readsEveryRow(filter) ? rows : SMALL;
    wordsLeft--;
    return anyOf(plan.table(), any.parts(), affordable);
  }

  private static boolean isRelated(Criterion part) {
    return part instanceof Criterion.Test test
        && test.source() instanceof Source.Stored stored
        && !stored.toMany()
        && !stored.path().isWithinTheRow();
  }

  /** Whether a count, a total or a facet is under this filter alone, and no cache can answer it. */
  private boolean readsEveryRow(Plan.Filter filter) {
    SprunjeRequest request = plan.request();
    Stream<Criterion> scans =
        Stream.concat(
            Stream.of(plan.criterion()).filter(all -> request.count() || request.totals()),
            plan.facets().stream().map(plan::criterionBeside));
    return !request.format().isExport()
        && plan.settings().cache().isEmpty()
        && scans.anyMatch(filter.criterion()::equals)
        && !Select.from(work, plan.table(), Criterion.ALWAYS).statement.isRestricted();
  }

  private Criterion anyOf(DeclaredTable table, List<Criterion> parts, long affordable) {
    List<Criterion> kept = new ArrayList<>();
    Map<List<AttributePath.Step>, List<Beyond>> byRelation = new LinkedHashMap<>();
    for (Criterion part : parts) {
      beyond(table, part, affordable)
          .ifPresentOrElse(
              test ->
                  byRelation
                      .computeIfAbsent(test.reference().relation(), absent -> new ArrayList<>())
                      .add(test),
              () -> kept.add(part));
    }
    // Keys come first, as they are quicker to test than text.
    List<Criterion> all = new ArrayList<>();
    byRelation.values().forEach(tests -> all.add(found(tests, affordable)));
    all.addAll(kept);
    return Criterion.any(all);
  }

  /** A test of a value behind a foreign key. */
  private record Beyond(Criterion.Test test, Reference reference) {
    Criterion fromThere() {
      return new Criterion.Test(reference.rest(), test.check());
    }
  }

  private Optional<Beyond> beyond(DeclaredTable table, Criterion part, long affordable) {
    if (!isRelated(part)) {
      return Optional.empty();
    }
    Criterion.Test test = (Criterion.Test) part;
    return Reference.after(work, table, (Source.Stored) test.source(), 1)
        .filter(
            reference ->
                costs.isIndexed(table, test.source(), test.check())
                    || isWithin(table, test.source(), SMALL)
                    || (isWithin(table, test.source(), affordable)
                        && isWithin(
                            reference.target(), reference.target().key().get(0), affordable)))
        .map(reference -> new Beyond(test, reference));
  }

  private boolean isWithin(DeclaredTable table, Source source, long rows) {
    return costs.rows(table, source).orElse(Long.MAX_VALUE) <= rows;
  }

  /**
   * The rows that refer to one which passes any of the tests, unless there are too many of those.
   */
  private Criterion found(List<Beyond> tests, long affordable) {
    Reference reference = tests.get(0).reference();
    Frame related =
        reference.rows(
            work,
            anyOf(reference.target(), tests.stream().map(Beyond::fromThere).toList(), affordable));
    List<String> keys =
        related.statement.select(List.of(reference.key(related))).list(0, keysLeft + 1L).stream()
            .map(row -> String.valueOf(row[0]))
            .sorted()
            .toList();
    if (keys.size() > keysLeft) {
      return Criterion.any(tests.stream().<Criterion>map(Beyond::test).toList());
    }
    keysLeft -= keys.size();
    List<String> held = keys.stream().filter(reference::canHold).toList();
    return held.isEmpty() ? Criterion.NEVER : new Criterion.RefersTo(reference.relation(), held);
  }
}
