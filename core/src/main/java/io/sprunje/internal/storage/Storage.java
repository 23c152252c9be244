package io.sprunje.internal.storage;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.database.Database;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.provider.Mapping;
import io.sprunje.internal.provider.Queries;
import io.sprunje.internal.value.JsonValues;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.value.ValueType;
import io.sprunje.internal.value.ValueTypes;
import io.sprunje.schema.ValueKind;
import java.math.BigDecimal;
import java.sql.Types;
import java.time.OffsetTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** How one source is selected, compared and sorted, given its mapping and its real column. */
public final class Storage {
  private final Source source;
  private final ValueType type;
  private final Mapping mapping;
  private final Database database;
  private final boolean nullable;
  private final @Nullable CodedValues coded;
  private final @Nullable Sql content;
  private final @Nullable Sql selected;

  /** The type of the content, which for a large object is not its column's. */
  private final ColumnType column;

  /** Whether what is selected has yet to go through the mapping's converter. */
  private final boolean selectsRaw;

  public Storage(
      Source source, Mapping mapping, ColumnType described, Database database, Queries queries) {
    this.source = source;
    this.type = source.type();
    this.mapping = mapping;
    this.database = database;
    this.nullable =
        source.nullable()
            && !(source instanceof Source.Stored stored
                && stored.path().isWithinTheRow()
                && mapping.inFirstTable()
                && !described.nullable());
    this.coded =
        described.isKnown() && !mapping.converted() && mapping.form() == Mapping.Form.PLAIN
            ? CodedValues.of(database, described, type, javaType()).orElse(null)
            : null;
    this.content = coded == null ? content(described) : coded.content();
    this.column =
        coded != null || content == null || content.text().equals(Database.AS_IS)
            ? described
            : ColumnType.UNKNOWN;
    String whole =
        type.floatBytes() > 0 && !mapping.converted() ? database.selected(column) : Database.AS_IS;
    // A converter for a column with no nulls need not expect the null of a missing related row.
    boolean losesNull =
        nullable
            && (queries.mistakesNull(javaType()) || (mapping.converted() && !described.nullable()));
    Class<?> raw = losesNull && content == null ? mapping.raw() : null;
    if (coded != null) {
      this.selected = new Sql(Database.AS_IS, String.class);
      this.selectsRaw = false;
    } else if (whole.equals(Database.AS_IS)) {
      this.selected = raw == null ? null : new Sql(Database.AS_IS, raw);
      this.selectsRaw = raw != null || (content != null && mapping.converted());
    } else {
      this.selected = new Sql(whole, Double.class);
      this.selectsRaw = false;
    }
  }

  private @Nullable Sql content(ColumnType described) {
    if (mapping.form() == Mapping.Form.LARGE_BYTES) {
      return new Sql(database.binaryContent(described), byte[].class);
    }
    boolean large = mapping.form() == Mapping.Form.LARGE_TEXT;
    String text =
        large || type.kind() == ValueKind.TEXT
            ? database.textContent(described, large)
            : Database.AS_IS;
    // Hibernate refuses to lower or compare what it takes for a CLOB, even where the database can.
    return large || !text.equals(Database.AS_IS) ? new Sql(text, String.class) : null;
  }

  /** Whether some row may have no value. Only the database's own word rules that out. */
  public boolean nullable() {
    return nullable;
  }

  /** What the database says of the content's type. */
  public ColumnType column() {
    return column;
  }

  /** What a row would show of a value that its converter has taken to the column and back. */
  public Object throughConverter(Object value) {
    Object back = mapping.converted() ? mapping.fromColumn().apply(toColumn(value)) : null;
    return back == null ? value : type.fromDatabase(back);
  }

  /** What stands for the attribute in every use, if the attribute itself will not do. */
  public Optional<Sql> content() {
    return Optional.ofNullable(content);
  }

  /** Around the content: 1 if it is a value of the field's type, where it may be something else. */
  public Optional<Sql> fits() {
    return Optional.ofNullable(coded).map(values -> new Sql(values.coding().fits(), Integer.class));
  }

  /** What to select, around the content. */
  public Optional<Sql> selected() {
    return Optional.ofNullable(selected);
  }

  /** The value that a row holds, from what was selected. */
  public @Nullable Object read(@Nullable Object raw) {
    if (coded != null) {
      return raw == null ? null : coded.read(raw);
    }
    Object value = raw != null && selectsRaw ? mapping.fromColumn().apply(raw) : raw;
    if (value instanceof Double wide && column.isSingle() && !mapping.converted()) {
      // Drivers widen 0.1 now to 0.1, and now to 0.10000000149011612.
      value = Double.valueOf(Float.toString(wide.floatValue()));
    }
    return value == null ? null : type.fromDatabase(value);
  }

  /** For a column of JSON that is mapped to objects: turns one of those into maps and lists. */
  public Optional<UnaryOperator<Object>> document() {
    Mapping.Conversion toJson = mapping.toJson();
    if (toJson == null || type.readable() || source.toMany()) {
      return Optional.empty();
    }
    // A transformation may have put something else in its place.
    return Optional.of(
        value ->
            javaType().isInstance(value)
                ? JsonValues.read(String.valueOf(toJson.apply(value)))
                : value);
  }

  /** What to sort by, around the content. */
  public Optional<Sql> sorted() {
    if (isComputedFloat()) {
      return Optional.of(new Sql(database.asDouble(), Double.class));
    }
    return changing(database.sorted(column));
  }

  /** Around text, so that it equals only the very same characters, if it does not already. */
  public Optional<Sql> exact() {
    boolean letter = (javaType() == Character.class || javaType() == char.class) && column.isText();
    return type.kind() == ValueKind.TEXT || letter
        ? changing(database.exactText(column))
        : Optional.empty();
  }

  /** As {@link #exact}, for matching a pattern. */
  public Optional<Sql> matched() {
    return changing(database.matchedText(column));
  }

  /** Whether a value stands for all numbers that round to it in four bytes. */
  public boolean isSingle() {
    return !mapping.converted()
        && type.floatBytes() > 0
        && (type.floatBytes() == Float.BYTES || column.isSingle());
  }

  /** A row's value in the form that the content has. */
  public Object toContent(Object value) {
    if (coded != null) {
      return coded.write(value);
    } else if (source instanceof Source.Computed && database.holdsAnything()) {
      return CodedValues.asNumber(toAttribute(value));
    }
    return content == null ? toAttribute(value) : toColumn(value);
  }

  /** A row's value as the column has it, for comparing with an expression that has no mapping. */
  public Object toColumn(Object value) {
    Object attribute = toAttribute(value);
    Object stored = mapping.converted() ? mapping.toColumn().apply(attribute) : attribute;
    return requireNonNullElse(stored, attribute);
  }

  private Object toAttribute(Object value) {
    return source instanceof Source.Computed && value instanceof Boolean flag
        ? (Object) (flag ? 1 : 0)
        : type.toDatabase(value);
  }

  /** The text to send for a value that the column would not take as the provider sends it. */
  public Optional<String> asText(Object value) {
    if (!column.isKnown()) {
      return Optional.empty();
    }
    return database
        .unsendable(value)
        .or(
            () -> {
              // EclipseLink makes a column of text for a year, and compares it with a number.
              if (value instanceof Year && column.isText() && !mapping.converted()) {
                return Optional.of(value.toString());
              }
              if (textParameter().text().equals(Database.AS_IS)) {
                return Optional.empty();
              }
              Object stored = toColumn(value);
              boolean text =
                  stored instanceof String || (stored instanceof Enum && column.isText());
              return text ? Optional.of(Texts.of(stored, ZoneOffset.UTC)) : Optional.empty();
            });
  }

  /** Around a parameter that {@link #asText} gave. */
  public Sql textParameter() {
    return new Sql(database.textFor(column), String.class);
  }

  /** The exact form of the values, around what is sorted by, if the database has one. */
  public Optional<Place> place() {
    if (database.holdsAnything()) {
      ValueType own = mapping.converted() ? ValueTypes.TEXT : type;
      return database.textForm(column).map(form -> new Place(form, String.class, own));
    } else if (isComputedFloat() || column.isSingle() || column.isDouble()) {
      return Optional.of(Place.ofFloat(database));
    } else if (column.isBinary()) {
      return Optional.of(Place.BYTES);
    }
    return column.isKnown()
        ? database.textForm(column).map(form -> new Place(form, String.class))
        : Optional.empty();
  }

  /** Whether a row's value, sent back, is sure to be the very value that the column has. */
  public boolean isFaithful() {
    if (isComputedFloat()
        || (database.holdsAnything() && !(column.isText() && type.kind() == ValueKind.TEXT))) {
      return false;
    } else if (place().isEmpty()) {
      // Nothing better is to be had.
      return true;
    } else if (mapping.converted() || !database.comparesAsItSorts(column)) {
      return false;
    }
    return switch (type.kind()) {
      case TEXT -> column.isText();
      case INTEGER ->
          column.isWhole() || (column.isDecimal() && column.scale() == 0 && column.precision() > 0);
      case DECIMAL ->
          type.floatBytes() == 0
              ? column.isDecimal() || column.isWhole()
              : type.floatBytes() == Double.BYTES && column.isDouble();
      case BOOLEAN, ENUM, UUID -> true;
      case DATE -> column.is(Types.DATE);
      case DATE_TIME, INSTANT -> keepsTheTime();
      case TIME, OTHER -> false;
    };
  }

  /** A {@code Date} has only milliseconds, and providers pass times through the JVM's zone. */
  private boolean keepsTheTime() {
    return column.is(Types.TIMESTAMP, Types.TIMESTAMP_WITH_TIMEZONE)
        && javaType() != Date.class
        && javaType() != Calendar.class
        && ZoneId.systemDefault().getRules().isFixedOffset();
  }

  /** Why the values cannot be sorted or compared, if they cannot. */
  public Optional<String> whyIncomparable() {
    // These two begin with a local time, which is not what they are ordered by.
    boolean zoned = javaType() == ZonedDateTime.class || javaType() == OffsetTime.class;
    return zoned && mapping.form() == Mapping.Form.SERIALISED
        ? Optional.of("is stored as a serialised object, which the database cannot sort or compare")
        : Optional.empty();
  }

  /** The sum of the column, if the plain one will not do. */
  public Optional<Sql> sum() {
    Optional<String> own = database.sum(column);
    if (own.isPresent()) {
      return Optional.of(new Sql(own.get(), String.class));
    } else if (mapping.converted()) {
      return Optional.of(new Sql("SUM(?)", BigDecimal.class));
    }
    return type.floatBytes() > 0
        ? Optional.of(new Sql(database.sumOfFloats(column), Double.class))
        : Optional.empty();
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
  public Optional<String> whyNoSum() {
    return unit().isPresent()
        ? Optional.empty()
        : Optional.of("is stored through a converter, so the database cannot add it up");
  }

  private BigDecimal inColumn(int number) {
    return new BigDecimal(((Number) toColumn(type.decode(String.valueOf(number)))).toString());
  }

  private boolean isComputedFloat() {
    return source instanceof Source.Computed && type.floatBytes() > 0;
  }

  private Class<?> javaType() {
    return source instanceof Source.Stored stored ? stored.path().javaType() : Object.class;
  }

  private static Optional<Sql> changing(String sql) {
    return sql.equals(Database.AS_IS) ? Optional.empty() : Optional.of(new Sql(sql, String.class));
  }
}
