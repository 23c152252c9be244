package io.sprunje.internal.storage;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.database.Database;
import io.sprunje.internal.provider.Mapping;
import io.sprunje.internal.value.ValueType;
import io.sprunje.schema.ValueKind;
import java.math.BigDecimal;
import java.sql.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the totals of one source are selected. Each piece of SQL goes around its content. */
public record Sums(Storage storage, ValueType type, Mapping mapping, Database database) {
  /** The sum of the column, if the plain one will not do. */
  public Optional<Sql> sum() {
    ColumnType column = storage.column();
    Optional<String> own = database.sum(column);
    if (own.isPresent()) {
      return Optional.of(new Sql(own.get(), String.class));
    } else if (mapping.converted()) {
      return Optional.of(new Sql("SUM(?)", BigDecimal.class));
    } else if (type.floatBytes() > 0) {
      return Optional.of(new Sql(database.sumOfFloats(column), Double.class));
    }
    return database.untypedNumber(column).map(any -> new Sql("SUM(?)", mapping.untyped()));
  }

  /** Whether the totals of some groups of rows give exactly those of all the rows. */
  public boolean addUp() {
    ColumnType column = storage.column();
    if (mapping.converted() || type.floatBytes() > 0) {
      return false;
    }
    return type.kind().isNumber()
        ? column.isWhole() || (column.isDecimal() && database.sum(column).isEmpty())
        : type.kind() == ValueKind.DATE && column.is(Types.DATE);
  }

  /** The values that count, where the column may also hold what is no value of the field's type. */
  public Optional<Sql> counted() {
    return storage
        .fits()
        .map(fits -> new Sql("CASE WHEN " + fits.text() + " THEN ? END", String.class));
  }

  /**
   * The least or greatest real date or time, as {@link Storage#readAt} takes it; or nothing if the
   * plain one will do.
   */
  public List<Sql> extremeTime(boolean greatest) {
    if (storage.stray().isEmpty()) {
      return List.of();
    }
    String counted =
        database
            .isRealTime(storage.column())
            .map(real -> "CASE WHEN " + real + " THEN ? END")
            .orElse(Database.AS_IS);
    String extreme = (greatest ? "MAX(" : "MIN(") + counted + ")";
    return Stream.of(storage.selected(), storage.stray())
        .flatMap(Optional::stream)
        .map(sql -> new Sql(sql.text().replace("?", extreme), sql.type()))
        .toList();
  }

  /** The least or greatest of the {@link #counted} values, if those are not all. */
  public Optional<Sql> extreme(boolean greatest) {
    return counted()
        .map(values -> (greatest ? "MAX(" : "MIN(") + values.text() + ")")
        .map(sql -> new Sql(database.shownText(storage.column()).replace("?", sql), String.class));
  }

  /**
   * What the column holds for a value of 1, such as 100 for an amount that is kept as cents; or
   * nothing if the converter does more than multiply, so that the column's sum says nothing.
   */
  public Optional<BigDecimal> unit() {
    if (!mapping.converted()) {
      return Optional.of(BigDecimal.ONE);
    }
    try {
      BigDecimal unit = inColumn(1);
      boolean linear =
          IntStream.of(0, 2, 7, 100)
              .allMatch(n -> inColumn(n).compareTo(unit.multiply(BigDecimal.valueOf(n))) == 0);
      return linear && unit.signum() != 0 ? Optional.of(unit) : Optional.empty();
    } catch (RuntimeException notANumber) {
      return Optional.empty();
    }
  }

  /** Why the values cannot be added up, if they cannot. */
  public Optional<String> whyNone() {
    return unit().isPresent()
        ? Optional.empty()
        : Optional.of("is stored through a converter, so the database cannot add it up");
  }

  private BigDecimal inColumn(int number) {
    return new BigDecimal(
        ((Number) storage.toColumn(type.decode(String.valueOf(number)))).toString());
  }
}
