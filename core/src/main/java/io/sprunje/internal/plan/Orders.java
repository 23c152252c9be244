package io.sprunje.internal.plan;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.budget.Budget;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredFields;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Use;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import java.time.OffsetTime;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes a total order of a client's sort keys. */
public final class Orders {
  private Orders() {}

  /** The request's keys that are allowed. Of two for one field, the first counts. */
  static List<SortKey> checked(
      DeclaredFields table, SprunjeRequest request, Budget budget, Problems problems) {
    problems.check(
        request.parameterName("sorts"), () -> budget.checkSortKeys(request.sort().size()));
    Map<String, SortKey> byField = new LinkedHashMap<>();
    for (SortKey key : request.sort()) {
      problems.check(
          request.parameterName("sorts[" + key.field() + "]"),
          () -> byField.putIfAbsent(Rules.column(table, key.field(), Use.SORT).name(), key));
    }
    return List.copyOf(byField.values());
  }

  /** The keys, and then the primary key in the direction of the last. */
  static List<OrderKey> total(DeclaredFields table, List<SortKey> sort, List<Source> primaryKey) {
    Map<Source, OrderKey> order = new LinkedHashMap<>();
    for (SortKey key : sort) {
      Source source = requireNonNull(table.column(key.field()).orElseThrow().sortSource());
      order.putIfAbsent(source, new OrderKey(source, key.descending(), key.nullsFirst()));
    }
    boolean descending = !sort.isEmpty() && sort.get(sort.size() - 1).descending();
    primaryKey.forEach(part -> order.putIfAbsent(part, new OrderKey(part, descending, descending)));
    return List.copyOf(order.values());
  }

  /**
   * What ends an order: the primary key. With none, it is all that a row shows and a request could
   * sort by. The engine adds the rest, so that only rows which look the same can tie.
   */
  static List<Source> tieBreakers(DeclaredTable table) {
    return table.hasKey()
        ? table.key()
        : shown(table).stream()
            .filter(source -> source.type().readable() && !mayBeSerialised(source))
            .toList();
  }

  /** The values that a row of a table may show. */
  public static List<Source> shown(DeclaredTable table) {
    return table.columns(Use.OUTPUT, Use.INPUT).stream()
        .filter(field -> field.source() != null && !table.hidden().contains(field.name()))
        .map(DeclaredField::requireSource)
        .toList();
  }

  /** EclipseLink stores these as objects, which cannot be sorted. */
  private static boolean mayBeSerialised(Source source) {
    return source instanceof Source.Stored stored
        && (stored.path().javaType() == ZonedDateTime.class
            || stored.path().javaType() == OffsetTime.class);
  }

  /** The keys, which must be among the output, and then the rest of the output to break ties. */
  static List<SortKey> distinct(
      List<DeclaredField> output, List<SortKey> sort, SprunjeRequest request, Problems problems) {
    if (request.window() instanceof Window.Keyset || !request.includes().isEmpty()) {
      problems.add(
          request.parameterName("distinct"),
          Problem.Cause.CONFLICT,
          "Distinct rows have no key, and so no cursors or relations.");
    }
    Map<String, SortKey> keys = new LinkedHashMap<>();
    for (SortKey key : sort) {
      keys.put(key.field(), key);
      if (output.stream().noneMatch(column -> column.name().equals(key.field()))) {
        problems.add(
            request.parameterName("sorts[" + key.field() + "]"),
            Problem.Cause.CONFLICT,
            "With distinct, only selected fields can be sorted, and "
                + key.field()
                + " is not one.");
      }
    }
    output.stream()
        .filter(column -> column.sortSource() != null)
        .forEach(column -> keys.putIfAbsent(column.name(), SortKey.asc(column.name())));
    return List.copyOf(keys.values());
  }
}
