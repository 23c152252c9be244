package io.sprunje.internal.value;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.schema.ValueKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A numeric type and its range.
 *
 * @param least the least value, where {@code most} is the greatest
 */
record NumberType(
    ValueKind kind,
    BigDecimal least,
    BigDecimal most,
    Function<BigDecimal, Object> convert,
    Class<?> type)
    implements ValueType {
  /** For a column of unknown precision; well within what every supported database compares. */
  private static final int MOST_DIGITS = 65;

  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  static Optional<ValueType> of(Class<?> type, int wholeDigits) {
    BigDecimal bound = BigDecimal.TEN.pow(wholeDigits > 0 ? wholeDigits : MOST_DIGITS);
    if (type == Byte.class) {
      return whole(type, Byte.MAX_VALUE, BigDecimal::byteValue);
    } else if (type == Short.class) {
      return whole(type, Short.MAX_VALUE, BigDecimal::shortValue);
    } else if (type == Integer.class) {
      return whole(type, Integer.MAX_VALUE, BigDecimal::intValue);
    } else if (type == Long.class) {
      return whole(type, Long.MAX_VALUE, BigDecimal::longValue);
    } else if (type == BigInteger.class) {
      return within(ValueKind.INTEGER, type, bound, BigDecimal::toBigInteger);
    } else if (type == BigDecimal.class) {
      return within(ValueKind.DECIMAL, type, bound, number -> number);
    } else if (type == Float.class) {
      return within(
          ValueKind.DECIMAL, type, BigDecimal.valueOf(Float.MAX_VALUE), BigDecimal::floatValue);
    } else if (type == Double.class) {
      return within(
          ValueKind.DECIMAL, type, BigDecimal.valueOf(Double.MAX_VALUE), BigDecimal::doubleValue);
    }
    return Optional.empty();
  }

  private static Optional<ValueType> whole(
      Class<?> type, long max, Function<BigDecimal, Object> convert) {
    return Optional.of(
        new NumberType(
            ValueKind.INTEGER,
            BigDecimal.valueOf(-max - 1),
            BigDecimal.valueOf(max),
            convert,
            type));
  }

  private static Optional<ValueType> within(
      ValueKind kind, Class<?> type, BigDecimal bound, Function<BigDecimal, Object> convert) {
    return Optional.of(new NumberType(kind, bound.negate(), bound, convert, type));
  }

  @Override
  public Span read(String text, ZoneId zone) {
    BigDecimal number = NumberText.read(text);
    if (number.compareTo(least) < 0 || number.compareTo(most) > 0) {
      List<String> range = List.of(shortForm(least), shortForm(most));
      throw new BadValueException(
          Problem.Cause.OUT_OF_RANGE,
          "%s is outside this field's range, %s to %s."
              .formatted(Problem.quote(text), range.get(0), range.get(1)),
          range);
    }
    if (kind == ValueKind.INTEGER && number.stripTrailingZeros().scale() > 0) {
      throw new BadValueException(
          Problem.Cause.NOT_WHOLE, Problem.quote(text) + " is not a whole number.", List.of());
    }
    return Span.point(convert.apply(number.scale() < 0 ? number.setScale(0) : number));
  }

  @Override
  public Span readTyped(String text, ZoneId zone) {
    return read(NumberText.bare(text), zone);
  }

  @Override
  public int floatBytes() {
    return type == Float.class ? Float.BYTES : type == Double.class ? Double.BYTES : 0;
  }

  @Override
  public Object decode(String text) {
    if (type == Double.class && NOT_FINITE.contains(text)) {
      return Double.valueOf(text);
    } else if (type == Float.class && NOT_FINITE.contains(text)) {
      return Float.valueOf(text);
    }
    return ValueType.super.decode(text);
  }

  /** The type of a computed number is the database's choice, and may not be the declared one. */
  @Override
  public Object fromDatabase(Object value) {
    if (type.isInstance(value)) {
      return value;
    }
    String text = value.toString();
    if (NOT_FINITE.contains(text)) {
      // A decimal column can hold these too, and only a double can stand for them.
      return floatBytes() > 0 ? decode(text) : Double.valueOf(text);
    }
    return convert.apply(new BigDecimal(text));
  }

  private static String shortForm(BigDecimal bound) {
    return bound.precision() > 20 ? bound.stripTrailingZeros().toString() : bound.toString();
  }
}
