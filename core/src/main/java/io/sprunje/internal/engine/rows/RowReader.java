package io.sprunje.internal.engine.rows;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Projection;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.plan.OrderKey;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.result.Row;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Knows what to select for a plan's rows, and makes rows of the tuples, a batch at a time. */
final class RowReader {
  private static final int NOT_SELECTED = -1;

  private final DeclaredTable table;
  private final UnitOfWork work;
  private final Projection projection;
  private final List<DeclaredField> columns;
  private final Layout loaded;
  private final Layout output;
  private final boolean sendsAll;
  private final int[] columnPositions;
  private final int[] keyPositions;
  private final int[] identityPositions;
  private final int[] orderPositions;

  /** With places, it also selects what a cursor at each row would hold. */
  RowReader(UnitOfWork work, Plan plan, boolean withPlaces) {
    this.work = work;
    table = plan.table();
    projection = new Projection(work, table);
    columns = columns(plan);
    sendsAll = columns.equals(plan.output());
    loaded = Layout.of(work, table, columns);
    output = sendsAll ? loaded : Layout.of(work, table, plan.output());
    columnPositions =
        columns.stream()
            .mapToInt(
                c ->
                    c.source() == null || c.toMany()
                        ? NOT_SELECTED
                        : projection.add(c.requireSource()))
            .toArray();
    keyPositions = projection.add(table.key());
    identityPositions = projection.addExact(table.key());
    orderPositions =
        withPlaces
            ? projection.addExact(plan.order().stream().map(OrderKey::source).toList())
            : new int[0];
  }

  /**
   * A transformation always gets every field, so that no choice of fields can break it, or get
   * round one that masks a value because of another.
   */
  static List<DeclaredField> columns(Plan plan) {
    DeclaredTable table = plan.table();
    return table.transformation().isPresent()
        ? table.columns(Use.OUTPUT, Use.INPUT)
        : plan.output();
  }

  Select select(Frame frame) {
    return select(frame, List.of());
  }

  /** With more values after the row's own. */
  Select select(Frame frame, List<Expression<Object>> more) {
    return frame.statement.select(
        Stream.concat(projection.expressions(frame).stream(), more.stream()).toList());
  }

  /** The number of values that it selects for each row. */
  int width() {
    return projection.size();
  }

  /** The primary key in its exact form, which is equal only for one and the same row. */
  List<@Nullable Object> identity(@Nullable Object[] tuple) {
    return projection.values(tuple, identityPositions);
  }

  /** The values that a cursor at this tuple holds. */
  List<@Nullable Object> place(@Nullable Object[] tuple) {
    return projection.values(tuple, orderPositions);
  }

  List<Row> rows(List<@Nullable Object[]> tuples) {
    if (tuples.isEmpty()) {
      return List.of();
    }
    List<List<@Nullable Object>> keys = tuples.stream().map(this::identity).toList();
    boolean keyIsExact = Arrays.equals(keyPositions, identityPositions);
    List<@Nullable ChildValues> children = new ArrayList<>();
    for (DeclaredField column : columns) {
      children.add(
          column.toMany() ? ChildValues.load(work, table, column.requireSource(), keys) : null);
    }
    List<Row> rows = new ArrayList<>(tuples.size());
    for (int row = 0; row < tuples.size(); row++) {
      @Nullable Object[] values = new Object[columnPositions.length];
      for (int column = 0; column < values.length; column++) {
        ChildValues items = children.get(column);
        if (items != null) {
          values[column] = items.of(keys.get(row));
        } else if (columnPositions[column] != NOT_SELECTED) {
          values[column] = projection.value(tuples.get(row), columnPositions[column]);
        }
      }
      List<@Nullable Object> identity = keys.get(row);
      rows.add(
          new TupleRow(
              loaded,
              values,
              keyIsExact ? identity : projection.values(tuples.get(row), keyPositions),
              identity));
    }
    List<Row> batch = Collections.unmodifiableList(rows);
    return table.transformation().map(hook -> narrow(hook.apply(rows), keys.size())).orElse(batch);
  }

  private List<Row> narrow(List<Row> transformed, int expected) {
    if (transformed.size() != expected) {
      throw new DeclarationException(
          "applyTransformations of %s made %s rows of %s, which would put the counts and pages wrong. Narrow rows in baseQuery."
              .formatted(table.name(), transformed.size(), expected));
    }
    if (sendsAll) {
      return List.copyOf(transformed);
    }
    return transformed.stream().<Row>map(row -> ((TupleRow) row).narrowed(output)).toList();
  }
}
