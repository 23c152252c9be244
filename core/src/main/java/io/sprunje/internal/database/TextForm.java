package io.sprunje.internal.database;

/**
 * How a column's value gets to Java and back with nothing lost: as the database's own text for it.
 * Each part is SQL with one question mark.
 *
 * @param compared around the column: what compares as the column sorts
 * @param written around that: its text
 * @param read around a parameter that holds such text: the value again
 */
public record TextForm(String compared, String written, String read) {}
