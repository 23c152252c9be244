package io.sprunje.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps JavaScript, whose numbers are doubles, from rounding one integer to another. */
public final class LargeIntegers {
  private static final BigDecimal LAST_SAFE = BigDecimal.valueOf((1L << 53) - 1);

  private LargeIntegers() {}

  /** A value in which each integer from 2^53 on is text. */
  public static @Nullable Object asText(@Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(LargeIntegers::asText).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> exact = new LinkedHashMap<>();
      map.forEach((key, item) -> exact.put(key, asText(item)));
      return exact;
    } else if (value instanceof Long
        || value instanceof BigInteger
        || value instanceof BigDecimal) {
      BigDecimal number =
          value instanceof Long whole
              ? BigDecimal.valueOf(whole)
              : new BigDecimal(value.toString());
      return number.abs().compareTo(LAST_SAFE) > 0 ? number.toPlainString() : value;
    }
    return value;
  }
}
