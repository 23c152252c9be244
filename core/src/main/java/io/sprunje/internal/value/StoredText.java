package io.sprunje.internal.value;

/** The database's own text for a value, which only the database can read back. */
public record StoredText(String text) {}
