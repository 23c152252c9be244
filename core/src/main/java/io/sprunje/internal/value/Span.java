package io.sprunje.internal.value;

import org.jspecify.annotations.Nullable;

/**
 * What a piece of text names: one value, or a period.
 *
 * @param start the value, or the first moment of the period
 * @param end the first moment after the period; null for a value, or a period that ends the day
 */
public record Span(Object start, @Nullable Object end, boolean period) {
  public static Span point(Object value) {
    return new Span(value, null, false);
  }

  static Span between(Object start, @Nullable Object end) {
    return new Span(start, end, true);
  }
}
