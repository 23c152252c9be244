package io.sprunje.request;

/** The bounds on a request. Change one with {@link Settings#with(Limit, int)}. */
public enum Limit {
  /** The largest numeric page size: 10,000. */
  PAGE_SIZE(10_000),
  /** The rows in an export or a reply of all rows: 5,000,000. */
  EXPORT_ROWS(5_000_000),
  /** The sort keys in a request: 10. */
  SORT_KEYS(10),
  /** The conditions in a request, where each alternative and search word is one: 100. */
  CONDITIONS(100),
  /** The values in one list, such as that of {@code in}, and the changes in a request: 1,000. */
  LIST_VALUES(1_000),
  /** The characters in one value: 1,000. */
  VALUE_LENGTH(1_000),
  /** The characters in a filter expression: 8,000. */
  EXPRESSION_LENGTH(8_000),
  /** How deep a filter expression may nest: 32. */
  NESTING(32),
  /** How deep relations may nest: 5. */
  RELATION_DEPTH(5),
  /**
   * The related rows in one reply, and likewise its distinct rows or those with relations: 100,000.
   */
  RELATED_ROWS(100_000),
  /** The options that a listable field or a facet shows before it is cut: 1,000. */
  OPTIONS(1_000),
  /** The bytes in a request body: 1 MiB. */
  BODY_BYTES(1 << 20),
  /** The seconds that one statement may run: 30. */
  QUERY_SECONDS(30),
  /** The streamed replies running at once: 4. Keep it below the connection pool's size. */
  CONCURRENT_EXPORTS(4),
  /** The values in all of a request's lists: 30,000, or {@link #LIST_VALUES} if that is more. */
  TOTAL_VALUES(30_000),
  /**
   * The tests, negations and groups in all of a request's expressions, empty groups too: 1,000, or
   * ten times {@link #CONDITIONS} if that is more.
   */
  EXPRESSION_NODES(1_000),
  /**
   * The columns in a reply, with repeats, aliases and those of related rows: 500. A table that
   * itself declares more has its own fields on top.
   */
  COLUMNS(500),
  /** The characters in an alias, or in another name that a client makes up: 200. */
  NAME_LENGTH(200);

  final int standard;

  Limit(int standard) {
    this.standard = standard;
  }
}
