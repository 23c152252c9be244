package io.sprunje.internal.plan;

import io.sprunje.internal.model.Source;

/** One level of a total order. */
public record OrderKey(Source source, boolean descending, boolean nullsFirst) {
  /** Ascending, with nulls last. */
  public static OrderKey ascending(Source source) {
    return new OrderKey(source, false, false);
  }

  public OrderKey reversed() {
    return new OrderKey(source, !descending, !nullsFirst);
  }
}
