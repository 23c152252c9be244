package io.sprunje.internal.engine.summary;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.RefusedStatement;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.schema.Total;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Counts and totals. Their statements join only what the scope and the filters need. */
public final class Aggregates {
  private final UnitOfWork work;
  private final DeclaredTable table;

  public Aggregates(UnitOfWork work, DeclaredTable table) {
    this.work = work;
    this.table = table;
  }

  public long count(Criterion criterion) {
    Select statement = Select.from(work, table, criterion).statement;
    return asLong(statement.cacheable().select(List.of(statement.rowCount())).single()[0]);
  }

  public Map<String, Map<Total, @Nullable Object>> totals(Criterion criterion) {
    List<DeclaredField> columns =
        table.fields().stream()
            .filter(f -> !f.totals().isEmpty())
            .map(DeclaredField.class::cast)
            .toList();
    if (columns.isEmpty()) {
      return Map.of();
    }
    Frame frame = Select.from(work, table, criterion);
    List<Expression<?>> selections = new ArrayList<>();
    for (DeclaredField column : columns) {
      column
          .totals()
          .forEach(total -> selections.addAll(select(frame, column.requireSource(), total)));
    }
    Iterator<@Nullable Object> values =
        Arrays.asList(frame.statement.cacheable().select(selections).single()).iterator();
    Map<String, Map<Total, @Nullable Object>> totals = new LinkedHashMap<>();
    for (DeclaredField column : columns) {
      Map<Total, @Nullable Object> ofColumn = new EnumMap<>(Total.class);
      column
          .totals()
          .forEach(
              total ->
                  ofColumn.put(total, read(frame.storage(column.requireSource()), total, values)));
      totals.put(column.name(), Collections.unmodifiableMap(ofColumn));
    }
    return Collections.unmodifiableMap(totals);
  }

  /** An average is divided here, since databases round it each in their own way. */
  private List<Expression<?>> select(Frame frame, Source source, Total total) {
    CriteriaBuilder cb = frame.builder();
    return switch (total) {
      case SUM -> List.of(sum(frame, source));
      case AVG -> List.of(sum(frame, source), cb.count(frame.expression(source)));
      case MIN, MAX ->
          List.of(work.queries().extreme(cb, frame.selected(source), total == Total.MAX));
    };
  }

  /** {@code CriteriaBuilder.sum} has the column's own type, which a sum soon overflows. */
  private static Expression<?> sum(Frame frame, Source source) {
    Storage storage = frame.storage(source);
    storage
        .whyNoSum()
        .ifPresent(reason -> frame.refuse(RefusedStatement.Part.TOTALS, source, reason));
    return storage.sum().isPresent()
        ? frame.statement.within(storage.sum(), frame.expression(source))
        : frame.builder().function("SUM", BigDecimal.class, frame.expression(source));
  }

  private static @Nullable Object read(
      Storage storage, Total total, Iterator<@Nullable Object> values) {
    Object value = values.next();
    long count = total == Total.AVG ? asLong(values.next()) : 0;
    if (value == null) {
      return total == Total.SUM ? BigDecimal.ZERO : null;
    } else if (total == Total.MIN || total == Total.MAX) {
      return storage.read(value);
    } else if (value instanceof Double sum && !Double.isFinite(sum)) {
      return sum;
    }
    BigDecimal sum =
        value instanceof Double wide
            ? plain(BigDecimal.valueOf(wide))
            : new BigDecimal(value.toString());
    BigDecimal unit = storage.unit().orElseThrow();
    sum = unit.compareTo(BigDecimal.ONE) == 0 ? sum : sum.divide(unit, MathContext.DECIMAL128);
    return total == Total.SUM ? sum : sum.divide(BigDecimal.valueOf(count), MathContext.DECIMAL64);
  }

  /** With no digits that a double only seems to have, and no exponent. */
  private static BigDecimal plain(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  public static long asLong(@Nullable Object count) {
    return ((Number) requireNonNull(count)).longValue();
  }
}
