package io.sprunje.internal.change;

import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.PropertyPath;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.plan.Keys;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.schema.ValueKind;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a writable field's value goes in an entity, and what may go there. */
record Slot(DeclaredField column, PropertyPath path) {
  static Slot of(DeclaredTable table, DeclaredField column) {
    return new Slot(
        column, PropertyPath.of(table.entity(), ((Source.Stored) column.requireSource()).path()));
  }

  static BadValueException missing() {
    return new BadValueException(Problem.Cause.MALFORMED, "A value is required.", List.of());
  }

  /** A client's value in the row's type. What the database would cut or round is refused. */
  @Nullable Object read(UnitOfWork work, @Nullable Object given, boolean isNew, boolean strict) {
    if (!isNew && path.isInKey()) {
      throw new BadValueException("A row's key cannot be changed.");
    }
    boolean blank = given == null || (given instanceof String text && text.isBlank());
    if ((given == null && !path.last().takesNull())
        || (blank && strict && column.is(Use.REQUIRED))) {
      throw missing();
    } else if (given == null) {
      return null;
    } else if (given instanceof Collection
        || (column.kind() == ValueKind.TEXT && !(given instanceof String))) {
      throw new BadValueException(
          Problem.Cause.MALFORMED, "The value is of the wrong type for this field.", List.of());
    }
    Object value = Keys.isOwnValue(column.requireSource(), given) ? given : parse(work, given);
    if (!isVersion()) {
      path.column().ifPresent(mapped -> Fit.checkAnnotation(mapped, value));
      Fit.checkColumn(work.storage(path.entity(), column.requireSource()), value);
    }
    return value;
  }

  private Object parse(UnitOfWork work, Object given) {
    ZoneId zone = work.settings().zone();
    String text = column.type().text(given, zone);
    Object value = column.type().exactly(text, zone);
    Fit.checkAttribute(column.type(), text, value);
    return value;
  }

  /** A version is compared, and never set. */
  boolean isVersion() {
    return path.last().isVersion();
  }

  boolean isInRecord() {
    return path.chain().stream().anyMatch(step -> step.owner().getJavaType().isRecord());
  }

  boolean holds(Object entity, @Nullable Object value) {
    Object current = path.get(entity);
    return Values.same(value, current == null ? null : column.type().fromDatabase(current));
  }

  Edits.Assignment assignment(@Nullable Object value) {
    return new Edits.Assignment(
        path.chain(), value == null ? null : column.type().toDatabase(value));
  }
}
