package io.sprunje.internal.storage;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.database.ColumnType;
import io.sprunje.internal.database.Database;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.provider.Mapping;
import io.sprunje.internal.provider.Queries;
import io.sprunje.internal.value.JsonValues;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.value.UntypedTime;
import io.sprunje.internal.value.ValueType;
import io.sprunje.internal.value.ValueTypes;
import io.sprunje.schema.ValueKind;
import java.lang.invoke.MethodType;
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
  private final Fetch fetch;

  /**
   * The class of the values that go into a row as they come, which spares an export some calls for
   * each cell.
   */
  private final @Nullable Class<?> ready;

  /** The type of the content, which for a large object is not its column's. */
  private final ColumnType column;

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
    // A converter for a column with no nulls need not expect the null of a missing related row.
    boolean losesNull =
        nullable
            && (queries.mistakesNull(javaType()) || (mapping.converted() && !described.nullable()));
    Fetch plain = fetch(losesNull);
    this.fetch = column.isSingle() && !mapping.converted() ? plain.narrowed() : plain;
    boolean exact =
        type.kind() == ValueKind.TEXT || (type.kind().isNumber() && type.floatBytes() == 0);
    this.ready =
        exact && coded == null && !mapping.converted()
            ? MethodType.methodType(javaType()).wrap().returnType()
            : null;
  }

  private Fetch fetch(boolean losesNull) {
    if (coded != null) {
      return new Fetch(new Sql(database.shownText(column), String.class), null, coded::read);
    }
    Optional<Sql> own = mapping.converted() ? Optional.empty() : unmapped();
    // A converter may give a meaning to an early or infinite date, so it must get to see it.
    Optional<String> real =
        (mapping.converted() ? database.isRealTime(column) : database.isCarriedTime(column))
            .filter(test -> type.kind().hasDate() || type.kind() == ValueKind.TIME);
    Class<?> raw = content == null ? mapping.raw() : null;
    if (own.isPresent()) {
      return Fetch.unmapped(own.get(), type);
    } else if (raw != null && real.isPresent()) {
      return Fetch.guarded(real.get(), database.shownText(column), raw, mapping, type);
    } else if (raw != null && (losesNull || (mapping.converted() && database.holdsAnything()))) {
      return Fetch.raw(new Sql(Database.AS_IS, raw), mapping, type);
    }
    return content != null && mapping.converted()
        ? Fetch.raw(null, mapping, type)
        : Fetch.mapped(type);
  }

  /** What to select where the mapping would lose digits, or fail. */
  private Optional<Sql> unmapped() {
    if (type.kind() == ValueKind.TEXT) {
      return column.isKnown() ? changing(database.shownText(column)) : Optional.empty();
    } else if (type.floatBytes() > 0) {
      return changing(database.selected(column)).map(whole -> new Sql(whole.text(), Double.class));
    }
    return database
        .untypedNumber(column)
        .filter(sql -> type.kind().isNumber())
        .map(sql -> new Sql(sql, mapping.untyped()));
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

  /** Whether Java and any database write each value as the same text. */
  public boolean isPlainlyWritten() {
    return !mapping.converted()
        && (type.kind() == ValueKind.TEXT || type.kind() == ValueKind.INTEGER);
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
    return Optional.ofNullable(fetch.selected());
  }

  /** What to select as well, around the content, for a row to show where the value is null. */
  public Optional<Sql> stray() {
    return Optional.ofNullable(fetch.stray());
  }

  /** The value that a row holds, from what was selected. */
  public @Nullable Object read(@Nullable Object raw) {
    if (raw == null || raw.getClass() == ready) {
      return raw;
    }
    Object value = fetch.read().apply(raw);
    return value != null && type.kind().hasDate() ? database.mended(value) : value;
  }

  /** As {@link #read}, from a tuple in which the {@link #stray} text, if any, follows its value. */
  public @Nullable Object readAt(@Nullable Object[] tuple, int position) {
    Object stray = fetch.stray() == null ? null : tuple[position + 1];
    if (stray == null) {
      return read(tuple[position]);
    }
    return mapping.converted() ? stray : DistantDates.read(stray.toString(), type.kind());
  }

  /** How many places of a tuple {@link #readAt} reads. */
  public int width() {
    return fetch.stray() == null ? 1 : 2;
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
    if (value instanceof UntypedTime) {
      return database.unsendable(column, value);
    }
    return database
        .unsendable(column, value)
        .filter(text -> !mapping.converted())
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

  /** Around the content, to compare it with {@link #textParameter}. */
  public Sql comparedWithText() {
    return new Sql(database.comparedWithText(column), String.class);
  }

  /** Whether true stands for every number but 0. */
  public boolean isNumberedFlag() {
    return type.kind() == ValueKind.BOOLEAN
        && database.hasNumbersForBooleans()
        && !mapping.converted()
        && (column.isWhole() || column.is(Types.BIT, Types.BOOLEAN));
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
    } else if (mapping.converted() || !database.comparesAsItSorts(column) || isNumberedFlag()) {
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

  /** How the values are added up. */
  public Sums sums() {
    return new Sums(this, type, mapping, database);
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
