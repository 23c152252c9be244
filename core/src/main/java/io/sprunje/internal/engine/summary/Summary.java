package io.sprunje.internal.engine.summary;

import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.result.Facet;
import io.sprunje.schema.Total;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The counts, facets and totals that a plan asks for, from as few scans as will give them.
 *
 * @param count of all rows in scope; empty unless it was asked for
 * @param countFiltered empty unless it was asked for
 */
public record Summary(
    OptionalLong count,
    OptionalLong countFiltered,
    Map<String, Facet> facets,
    Map<String, Map<Total, @Nullable Object>> totals) {
  public static final Summary NONE =
      new Summary(OptionalLong.empty(), OptionalLong.empty(), Map.of(), Map.of());

  /** Takes the filtered count, if finding the rows gave it away. */
  public static Summary of(UnitOfWork work, Plan plan, OptionalLong known) {
    Optional<BothCounts> both = known.isEmpty() ? BothCounts.of(work, plan) : Optional.empty();
    if (both.isPresent()) {
      return new Summary(
          OptionalLong.of(both.get().all()),
          OptionalLong.of(both.get().filtered()),
          Map.of(),
          Map.of());
    }
    boolean totalled = plan.request().totals() && !Totals.columns(plan.table()).isEmpty();
    Map<DeclaredField, Dimension> dimensions = Scan.dimensions(work, plan);
    Optional<Scan> grouped =
        dimensions.isEmpty()
            ? Optional.empty()
            : Scan.run(work, plan, dimensions, totalled && Totals.addUp(work, plan.table()));
    Optional<Scan> whole =
        grouped
            .filter(scan -> !totalled || !scan.totals().isEmpty())
            .or(() -> totalled ? Scan.run(work, plan, Map.of(), true) : Optional.empty());

    Map<String, Facet> facets = new LinkedHashMap<>();
    for (DeclaredField column : plan.facets()) {
      facets.put(
          column.name(),
          new Lists(work, plan, plan.criterionBeside(column))
              .facet(column, grouped.map(scan -> scan.facets().get(column.name()))));
    }
    Aggregates aggregates = new Aggregates(work, plan.table());
    LongSupplier counted =
        () -> whole.map(Scan::count).orElseGet(() -> aggregates.count(plan.criterion()));
    OptionalLong filtered =
        plan.request().count() ? OptionalLong.of(known.orElseGet(counted)) : OptionalLong.empty();
    return new Summary(
        count(aggregates, plan, filtered),
        filtered,
        Collections.unmodifiableMap(facets),
        whole.map(Scan::totals).orElse(Map.of()));
  }

  private static OptionalLong count(Aggregates aggregates, Plan plan, OptionalLong filtered) {
    if (!plan.request().unfilteredCount()) {
      return OptionalLong.empty();
    }
    return plan.criterion().equals(plan.bounds())
        ? filtered
        : OptionalLong.of(aggregates.count(plan.bounds()));
  }
}
