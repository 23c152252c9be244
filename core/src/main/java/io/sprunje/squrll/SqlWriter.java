package io.sprunje.squrll;

import static java.util.stream.Collectors.joining;

import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.OrderKey;
import io.sprunje.internal.plan.SqlPlan;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes the criteria that the engine would run as SQL text, with every value a parameter. */
final class SqlWriter {
  private final List<Object> parameters = new ArrayList<>();

  private SqlWriter() {}

  static SqlClauses clauses(SqlColumns columns, SprunjeRequest request, Settings settings) {
    SqlPlan plan = SqlPlan.of(() -> columns.columns, columns.key, request, settings);
    SqlWriter writer = new SqlWriter();
    String filter =
        plan.criterion().equals(Criterion.ALWAYS)
            ? ""
            : "(" + writer.criterion(plan.criterion()) + ")";
    Window.Offset window = (Window.Offset) request.window();
    return new SqlClauses(
        new SqlClause(filter, writer.parameters),
        SqlClause.of(plan.order().stream().map(SqlWriter::order).collect(joining(", "))),
        window.size() == Window.ALL
            ? SqlClause.of("OFFSET ? ROWS", window.offset())
            : SqlClause.of("LIMIT ? OFFSET ?", window.size(), window.offset()),
        request.count());
  }

  private static String order(OrderKey key) {
    String nulls = key.nullsFirst() ? " NULLS FIRST" : " NULLS LAST";
    return name(key.source())
        + (key.descending() ? " DESC" : " ASC")
        + (key.source().nullable() ? nulls : "");
  }

  private String criterion(Criterion criterion) {
    if (criterion instanceof Criterion.All all) {
      return joined(all.parts(), " AND ", this::enclosed);
    } else if (criterion instanceof Criterion.Any any) {
      return joined(any.parts(), " OR ", this::enclosed);
    } else if (criterion instanceof Criterion.Not not) {
      // Unlike NOT, this also passes a comparison with null.
      return "(" + criterion(not.leaf()) + ") IS NOT TRUE";
    }
    Criterion.Test test = (Criterion.Test) criterion;
    return check(name(test.source()), test.check());
  }

  private String enclosed(Criterion part) {
    return part instanceof Criterion.All || part instanceof Criterion.Any
        ? "(" + criterion(part) + ")"
        : criterion(part);
  }

  private String check(String column, Check check) {
    if (check instanceof Check.Either either) {
      String any = joined(either.checks(), " OR ", each -> check(column, each));
      return either.checks().size() > 1 ? "(" + any + ")" : any;
    } else if (check instanceof Check.OneOf oneOf) {
      String values = joined(oneOf.values(), ", ", this::bind);
      return column + (oneOf.values().size() == 1 ? " = " + values : " IN (" + values + ")");
    } else if (check instanceof Check.Like like) {
      return column
          + (like.ignoreCase() ? " ILIKE " : " LIKE ")
          + bind(like.pattern())
          + " ESCAPE '"
          + Check.Like.ESCAPE
          + "'";
    }
    Check.Range range = (Check.Range) check;
    List<String> ends = new ArrayList<>();
    Optional.ofNullable(range.low())
        .ifPresent(
            low -> ends.add(column + (low.inclusive() ? " >= " : " > ") + bind(low.value())));
    Optional.ofNullable(range.high())
        .ifPresent(
            high -> ends.add(column + (high.inclusive() ? " <= " : " < ") + bind(high.value())));
    return ends.isEmpty() ? column + " IS NOT NULL" : String.join(" AND ", ends);
  }

  private String bind(Object value) {
    if (value instanceof Instant instant) {
      parameters.add(instant.atOffset(ZoneOffset.UTC));
    } else {
      parameters.add(value instanceof Enum<?> constant ? constant.name() : value);
    }
    return "?";
  }

  private static <E> String joined(List<E> parts, String separator, Function<E, String> each) {
    return parts.isEmpty() ? "1 = 0" : parts.stream().map(each).collect(joining(separator));
  }

  private static String name(Source source) {
    String text = ((Source.Sql) source).text();
    return text.matches("[\\w.\"]+") ? text : "(" + text + ")";
  }
}
