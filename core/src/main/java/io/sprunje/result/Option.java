package io.sprunje.result;

/**
 * One choice in a list.
 *
 * @param value what a filter or form sends
 * @param text what people see
 */
public record Option(String value, String text) {}
