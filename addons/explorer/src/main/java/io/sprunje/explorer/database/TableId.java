package io.sprunje.explorer.database;

/** A table's own names. The schema is empty where the database has none. */
public record TableId(String schema, String name) {}
