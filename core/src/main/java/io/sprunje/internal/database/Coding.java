package io.sprunje.internal.database;

/**
 * How a column holds the values of some kind, where the database has no type that keeps others out.
 * The SQL has a question mark for the column.
 *
 * @param content gives each value in one form, which sorts as the values do, and leaves alone
 *     whatever is no such value
 * @param fits around the content: 1 for a value of the kind, and 0 or null for anything else
 */
public record Coding(String content, String fits) {}
