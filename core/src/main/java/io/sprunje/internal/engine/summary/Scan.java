package io.sprunje.internal.engine.summary;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.select.Costs;
import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.schema.Total;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a plan's rows gives: it groups them by all facets at once, and adds the groups
 * up here.
 *
 * @param facets the rows with each value, as {@link Dimension#counts} has them
 */
record Scan(
    long count,
    Map<String, Map<Optional<Object>, Long>> facets,
    Map<String, Map<Total, @Nullable Object>> totals) {
  /** The facets' values multiply. Past this many groups, a statement for each facet is cheaper. */
  private static final int MOST_GROUPS = 5_000;

  /**
   * Facets often go together, as cities do with countries, so their product is too high a guess.
   */
  private static final int MOST_COMBINATIONS = 4 * MOST_GROUPS;

  /**
   * Those of the plan's facets that can share a scan. A facet with a filter of its own counts other
   * rows.
   */
  static Map<DeclaredField, Dimension> dimensions(UnitOfWork work, Plan plan) {
    Map<DeclaredField, Dimension> dimensions = new LinkedHashMap<>();
    for (DeclaredField column : plan.facets()) {
      if (column.customList() == null
          && plan.criterionBeside(column).equals(plan.criterion())
          && !work.descriptions().recall(wide(plan, column), Boolean.class, () -> false)) {
        Dimension.of(work, plan.table(), column.requireSource())
            .ifPresent(dimension -> dimensions.put(column, dimension));
      }
    }
    if (!dimensions.isEmpty()) {
      Costs.of(work).ifPresent(costs -> dropWidest(costs, plan.table(), dimensions));
    }
    return dimensions;
  }

  /** A limit does not spare the database the work of making all groups, so this looks ahead. */
  private static void dropWidest(
      Costs costs, DeclaredTable table, Map<DeclaredField, Dimension> dimensions) {
    if (costs.rows(table).orElse(0) <= MOST_COMBINATIONS) {
      return;
    }
    ToLongFunction<DeclaredField> values =
        column -> costs.distinctValues(table, column.requireSource());
    double combinations = 1;
    for (DeclaredField column :
        dimensions.keySet().stream().sorted(Comparator.comparingLong(values)).toList()) {
      combinations *= values.applyAsLong(column);
      if (combinations > MOST_COMBINATIONS) {
        dimensions.remove(column);
      }
    }
  }

  /**
   * Gives nothing if there are too many groups. For a while, the facet with most values is then
   * left out.
   */
  static Optional<Scan> run(
      UnitOfWork work, Plan plan, Map<DeclaredField, Dimension> dimensions, boolean withTotals) {
    Frame frame = Select.from(work, plan.table(), plan.criterion());
    List<Expression<?>> selections = new ArrayList<>(List.of(frame.statement.rowCount()));
    Map<DeclaredField, Integer> positions = new LinkedHashMap<>();
    dimensions.forEach(
        (column, dimension) -> {
          positions.put(column, selections.size());
          selections.addAll(dimension.selections(frame));
        });
    int start = selections.size();
    Totals totals = new Totals(frame, work.queries());
    selections.addAll(withTotals ? totals.selections() : List.of());
    Select select = frame.statement.cacheable().select(selections);
    List<@Nullable Object[]> groups =
        dimensions.isEmpty()
            ? select.list()
            : grouped(frame, dimensions.values()).list(0, MOST_GROUPS + 1L);
    if (groups.size() > MOST_GROUPS) {
      var widest =
          Collections.max(
              positions.entrySet(),
              Comparator.comparingLong(
                  each -> groups.stream().map(group -> group[each.getValue()]).distinct().count()));
      work.descriptions().remember(wide(plan, widest.getKey()), true);
      return Optional.empty();
    }
    Map<String, Map<Optional<Object>, Long>> facets = new HashMap<>();
    positions.forEach(
        (column, position) ->
            requireNonNull(dimensions.get(column))
                .counts(frame, groups, position)
                .ifPresent(counts -> facets.put(column.name(), counts)));
    return Optional.of(
        new Scan(
            groups.stream().mapToLong(group -> Aggregates.asLong(group[0])).sum(),
            facets,
            withTotals ? totals.of(groups, start) : Map.of()));
  }

  private static Select grouped(Frame frame, Collection<Dimension> dimensions) {
    List<Source> values = new ArrayList<>();
    List<Expression<?>> keys = new ArrayList<>();
    for (Dimension dimension : dimensions) {
      if (dimension instanceof Dimension.ByValue by) {
        values.add(by.source());
      } else {
        keys.addAll(dimension.selections(frame));
      }
    }
    frame.groupBy(values, keys);
    return frame.statement;
  }

  private static String wide(Plan plan, DeclaredField column) {
    return "many values of "
        + plan.table().entity().getName()
        + " at "
        + (column.source() instanceof Source.Stored stored ? stored.path() : "");
  }
}
