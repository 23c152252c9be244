package io.sprunje.internal.storage;

/**
 * SQL around an expression, which takes the expression's mapping away.
 *
 * @param text has a question mark for the expression
 * @param type what the provider is to take the result for
 */
public record Sql(String text, Class<?> type) {}
