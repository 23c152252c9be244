package io.sprunje.internal.change;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.model.Column;
import io.sprunje.internal.model.Property;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.request.Words;
import io.sprunje.schema.ValueKind;
import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where a writable field's value goes in an entity, and what may go there. */
final class Slot {
  private final Column column;
  private final List<Property> chain;
  private final Property last;

  Slot(Table table, Column column) {
    this.column = column;
    this.chain = Property.along(table.entity(), ((Source.Stored) column.requireSource()).path());
    this.last = chain.get(chain.size() - 1);
  }

  static BadValueException missing() {
    return new BadValueException(Problem.Cause.MALFORMED, "A value is required.", List.of());
  }

  /** A client's value in the row's type. What the database would cut or round is refused. */
  @Nullable Object read(@Nullable Object given, boolean isNew, boolean strict, ZoneId zone) {
    if (!isNew && chain.get(0).isKey()) {
      throw new BadValueException("A row's key cannot be changed.");
    }
    boolean blank = given == null || (given instanceof String text && text.isBlank());
    if ((given == null && !last.takesNull()) || (blank && strict && column.is(Use.REQUIRED))) {
      throw missing();
    } else if (given == null) {
      return null;
    } else if (given instanceof Collection
        || (column.kind() == ValueKind.TEXT && !(given instanceof String))) {
      throw new BadValueException(
          Problem.Cause.MALFORMED, "The value is of the wrong type for this field.", List.of());
    }
    Object value = column.type().exactly(Texts.of(given, zone), zone);
    last.column().ifPresent(mapped -> checkFit(value, mapped));
    return value;
  }

  private static void checkFit(Object value, jakarta.persistence.Column mapped) {
    // 255 is the annotation's default, and says nothing of the real column.
    if (value instanceof String text && mapped.length() != 255) {
      Words.atMost(
          mapped.length(), text.codePointCount(0, text.length()), "characters in this value");
    } else if (value instanceof BigDecimal number && mapped.precision() > 0) {
      Words.atMost(
          mapped.scale(), number.stripTrailingZeros().scale(), "decimal places in this value");
    }
  }

  /** Sets the value, making any embeddable on the way. A version is compared instead. */
  void write(Object entity, @Nullable Object value, boolean isNew) {
    if (last.isVersion()) {
      Object current = last.get(entity);
      if (!isNew
          && !Objects.equals(value, current == null ? null : column.type().fromDatabase(current))) {
        throw Refusals.staleVersion();
      }
      return;
    }
    Object holder = entity;
    for (Property step : chain.subList(0, chain.size() - 1)) {
      if (step.get(holder) == null) {
        step.set(holder, Property.instantiate(step.attribute().getJavaType()));
      }
      holder = requireNonNull(step.get(holder));
    }
    last.set(holder, value == null ? null : column.type().toDatabase(value));
  }
}
