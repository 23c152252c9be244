package io.sprunje.internal.provider;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** The values of a statement, as a part of a key. */
final class SentValues {
  private static final Set<Class<?>> IMMUTABLE =
      Set.of(
          String.class,
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          UUID.class);

  private SentValues() {}

  /**
   * Copies that cannot change, or nothing if the equality of some value is not known to be exact.
   */
  static Optional<Object> frozen(Collection<?> values) {
    List<Object> copies = new ArrayList<>();
    for (Object value : values) {
      Optional<Object> copy = value == null ? Optional.of(Void.class) : frozen(value);
      if (copy.isEmpty()) {
        return copy;
      }
      copies.add(copy.get());
    }
    return Optional.of(copies);
  }

  @SuppressWarnings("JavaUtilDate") // JDBC's own dates.
  private static Optional<Object> frozen(Object value) {
    Class<?> type = value.getClass();
    if (IMMUTABLE.contains(type)
        || value instanceof Enum
        || type.getPackageName().equals("java.time")) {
      return Optional.of(value);
    } else if (value instanceof byte[] bytes) {
      return Optional.of(ByteBuffer.wrap(bytes.clone()));
    } else if (value instanceof Date date) {
      return Optional.of(List.of(type, date.getTime(), date.toString()));
    }
    return value instanceof Collection<?> many ? frozen(many) : Optional.empty();
  }
}
