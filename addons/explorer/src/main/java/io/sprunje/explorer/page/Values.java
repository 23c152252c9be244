package io.sprunje.explorer.page;

import io.sprunje.explorer.database.Kind;
import io.sprunje.explorer.mapping.Identifiers;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.site.PageTable;
import io.sprunje.result.Row;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Base64;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row's values as text. */
final class Values {
  private static final int MOST_ZEROS = 15;

  /** How Java has PostgreSQL's infinite dates. */
  private static final Map<Object, String> INFINITE =
      Map.of(
          LocalDate.MIN,
          "-infinity",
          LocalDateTime.MIN,
          "-infinity",
          Instant.MIN,
          "-infinity",
          LocalDate.MAX,
          "infinity",
          LocalDateTime.MAX,
          "infinity",
          Instant.MAX,
          "infinity");

  private Values() {}

  /** In full, and in the form that a filter reads back. */
  static String text(Object value) {
    if (INFINITE.containsKey(value)) {
      return INFINITE.get(value);
    } else if (value instanceof byte[] bytes) {
      return Base64.getEncoder().encodeToString(bytes);
    } else if (value instanceof BigDecimal number) {
      return number.toPlainString();
    } else if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time);
    }
    return value instanceof LocalTime time
        ? DateTimeFormatter.ISO_LOCAL_TIME.format(time)
        : value.toString();
  }

  /** What every page shows of a column in a row: all of the value, in no locale's form. */
  static String shown(PageTable source, Row row, ColumnModel column) {
    Object value = row.get(source.written().getOrDefault(column, column.field()));
    if (value instanceof byte[] bytes) {
      return Identifiers.shown(bytes);
    } else if (value instanceof Double || value instanceof Float) {
      return Double.isFinite(((Number) value).doubleValue())
          ? digits(value.toString())
          : value.toString();
    }
    return value instanceof Temporal
        ? text(value).replace('T', ' ')
        : value == null ? "" : text(value);
  }

  /** Java writes ten million with an exponent already. */
  private static String digits(String floating) {
    BigDecimal number = new BigDecimal(floating).stripTrailingZeros();
    return Math.abs(number.precision() - number.scale()) > MOST_ZEROS
        ? floating
        : number.toPlainString();
  }

  /**
   * Whether it is no value of its column's type, so that the column's own filter would refuse it.
   */
  static boolean isUntyped(ColumnModel column, @Nullable Object value) {
    return value instanceof String
        ? !column.kind().isText()
        : value instanceof Double && column.kind() == Kind.DECIMAL;
  }

  static @Nullable String sent(@Nullable Object value) {
    return value == null ? null : text(value);
  }
}
