package io.sprunje.explorer.model;

import io.sprunje.explorer.database.Kind;
import io.sprunje.explorer.database.Outline;

/**
 * A column that clients can see.
 *
 * @param field its name for clients, which is the database's own wherever that can be
 * @param attribute its name in Java
 * @param faceted whether it has few enough values to list them
 */
public record ColumnModel(
    Outline.Column stored, String field, String attribute, Kind kind, boolean faceted) {}
