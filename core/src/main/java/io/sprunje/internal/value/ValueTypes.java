package io.sprunje.internal.value;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Words;
import io.sprunje.schema.ValueKind;
import java.lang.invoke.MethodType;
import java.sql.Time;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Base64;
import java.util.Calendar;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Finds the value type of a Java type. */
public final class ValueTypes {
  public static final ValueType TEXT = new TextType();

  public static final ValueType BYTES =
      new ParsedType(ValueKind.OTHER, "base64", Base64.getDecoder()::decode, false);

  private static final Pattern UUID_FORM =
      Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

  private static final Map<Class<?>, ValueType> FIXED =
      Map.of(
          String.class,
          TEXT,
          Boolean.class,
          new BooleanType(),
          LocalTime.class,
          new TimeType(time -> time),
          Time.class,
          new TimeType(TimeType::legacy),
          UUID.class,
          new ParsedType(ValueKind.UUID, "a UUID", ValueTypes::uuid, false),
          Character.class,
          other("a single character", ValueTypes::character),
          Year.class,
          other("a year such as 2021", Year::parse),
          YearMonth.class,
          other("a month such as 2021-03", YearMonth::parse),
          Duration.class,
          other("a duration such as PT1H30M", Duration::parse),
          OffsetTime.class,
          other("a time such as 18:30+01:00", OffsetTime::parse));

  private ValueTypes() {}

  /**
   * The type for a Java class; an unreadable one if the class is not supported.
   *
   * @param wholeDigits the digits that a decimal column holds before its point, or 0 if not known
   */
  public static ValueType of(Class<?> declared, int wholeDigits) {
    Class<?> type = MethodType.methodType(declared).wrap().returnType();
    if (type.isEnum()) {
      return new EnumValues(type);
    }
    return Optional.ofNullable(FIXED.get(type))
        .or(() -> NumberType.of(type, wholeDigits))
        .or(() -> DateType.of(type))
        .orElseGet(OpaqueType::new);
  }

  /**
   * The type of a {@code Date} or {@code Calendar} that stands for a day or a time of day. A
   * provider makes one of those in the JVM's zone, so it is no point in time.
   *
   * @param precision the name of a {@code TemporalType}
   */
  public static Optional<ValueType> legacyDate(Class<?> type, String precision) {
    if (type != Date.class && type != Calendar.class) {
      return Optional.empty();
    }
    Function<Date, Object> attribute = date -> type == Date.class ? date : DateType.calendar(date);
    return switch (precision) {
      case "DATE" ->
          Optional.of(
              new DateType(
                  ValueKind.DATE, day -> attribute.apply(java.sql.Date.valueOf((LocalDate) day))));
      case "TIME" -> Optional.of(new TimeType(time -> attribute.apply(TimeType.legacy(time))));
      default -> Optional.empty();
    };
  }

  /** The type for values that the application's own parser reads. */
  public static ValueType parsedBy(Class<?> type, Function<String, ?> parser) {
    return new ParsedType(
        ValueKind.OTHER, "a valid value", parser, Comparable.class.isAssignableFrom(type));
  }

  private static ValueType other(String description, Function<String, ?> parser) {
    return new ParsedType(ValueKind.OTHER, description, parser, true);
  }

  /** {@code UUID.fromString} alone would read {@code 1-2-3-4-5}. */
  private static UUID uuid(String text) {
    if (!UUID_FORM.matcher(text).matches()) {
      throw new IllegalArgumentException();
    }
    return UUID.fromString(text);
  }

  private static Character character(String text) {
    if (text.length() != 1) {
      throw new IllegalArgumentException();
    }
    return text.charAt(0);
  }

  private record TextType() implements ValueType {
    @Override
    public ValueKind kind() {
      return ValueKind.TEXT;
    }

    @Override
    public Span read(String text, ZoneId zone) {
      return Span.point(Texts.withoutNul(text));
    }
  }

  private record BooleanType() implements ValueType {
    @Override
    public ValueKind kind() {
      return ValueKind.BOOLEAN;
    }

    @Override
    public Span read(String text, ZoneId zone) {
      return Span.point(Words.flag(text));
    }

    @Override
    public boolean ordered() {
      return false;
    }

    /** A computed flag comes back as 1 or 0, and from H2 as text. */
    @Override
    public Object fromDatabase(Object value) {
      return value instanceof Boolean ? value : Words.flag(value.toString());
    }
  }

  /** A type that can be shown, through its {@code toString}, and no more. */
  private record OpaqueType() implements ValueType {
    @Override
    public ValueKind kind() {
      return ValueKind.OTHER;
    }

    @Override
    public Span read(String text, ZoneId zone) {
      throw new BadValueException(
          "Values of this type cannot be read. The table must declare a parser.");
    }

    @Override
    public boolean readable() {
      return false;
    }
  }
}
