package io.sprunje.squrll;

/** A client's wishes as SQL for PostgreSQL or H2. A clause that was not asked for is empty. */
public final class SqlClauses {
  private final SqlClause filter;
  private final SqlClause sort;
  private final SqlClause range;
  private final boolean count;

  SqlClauses(SqlClause filter, SqlClause sort, SqlClause range, boolean count) {
    this.filter = filter;
    this.sort = sort;
    this.range = range;
    this.count = count;
  }

  /**
   * {@code AND (…)}. The parentheses keep a client's "or" from escaping the caller's conditions.
   */
  public SqlClause filter() {
    return filter("AND");
  }

  /** The filter after another word, such as {@code WHERE}. */
  public SqlClause filter(String prefix) {
    return filter.after(prefix);
  }

  /** {@code ORDER BY …}, with nulls as the greatest values unless the client says otherwise. */
  public SqlClause sort() {
    return sort("ORDER BY");
  }

  /** The order after other text, such as a comma. */
  public SqlClause sort(String prefix) {
    return sort.after(prefix);
  }

  /** {@code LIMIT ? OFFSET ?}. */
  public SqlClause range() {
    return range;
  }

  /** {@code , COUNT(*) OVER() AS _count}, to end a select list with. */
  public SqlClause count() {
    return SqlClause.of(count ? ", COUNT(*) OVER() AS _count" : "");
  }
}
