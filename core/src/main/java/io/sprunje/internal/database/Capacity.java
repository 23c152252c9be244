package io.sprunje.internal.database;

/**
 * How much one statement may ask of a database.
 *
 * @param window the greatest sum of an offset and a limit. Past it, the rows are skipped here.
 * @param listed the most values in one list. A longer list of integers or texts is sent as one
 *     text. Such keys go in batches of ten times as many, and others in batches of so many.
 * @param values the most values in all. A request for more is refused, and never sent.
 * @param clauses the most clauses that alternatives may have in conjunctive normal form. Larger
 *     ones are hidden from the planner.
 */
public record Capacity(long window, int listed, int values, double clauses) {
  static final Capacity AMPLE =
      new Capacity(Long.MAX_VALUE, Integer.MAX_VALUE, Integer.MAX_VALUE, Double.POSITIVE_INFINITY);
}
