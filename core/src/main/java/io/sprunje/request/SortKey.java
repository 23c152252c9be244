package io.sprunje.request;

import java.util.List;

/**
 * One level of an order. Unless told otherwise, null sorts as the greatest value.
 *
 * @param field a sortable field
 * @param descending whether the greatest value comes first
 * @param nullsFirst whether nulls come before all values
 */
public record SortKey(String field, boolean descending, boolean nullsFirst) {
  /** The spellings that {@link #parse} reads. */
  public static final List<String> DIRECTIONS =
      List.of(
          "asc",
          "desc",
          "asc_nulls_first",
          "asc_nulls_last",
          "desc_nulls_first",
          "desc_nulls_last");

  /** Least first, nulls last. */
  public static SortKey asc(String field) {
    return new SortKey(field, false, false);
  }

  /** Greatest first, nulls before them. */
  public static SortKey desc(String field) {
    return new SortKey(field, true, true);
  }

  /**
   * Reads one of {@link #DIRECTIONS}, in any case.
   *
   * @throws BadValueException for any other text
   */
  public static SortKey parse(String field, String direction) {
    String name = Words.oneOf(direction, "direction", DIRECTIONS);
    boolean descending = name.startsWith("desc");
    return new SortKey(field, descending, name.contains("_") ? name.endsWith("first") : descending);
  }

  /** A copy that puts nulls before all values, or after them. */
  public SortKey withNullsFirst(boolean first) {
    return new SortKey(field, descending, first);
  }

  /** The shortest of {@link #DIRECTIONS} that says this key's direction. */
  public String direction() {
    String nulls = nullsFirst ? "_nulls_first" : "_nulls_last";
    return (descending ? "desc" : "asc") + (nullsFirst == descending ? "" : nulls);
  }
}
