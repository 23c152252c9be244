package io.sprunje.explorer.survey;

import io.sprunje.explorer.database.Kind;
import io.sprunje.explorer.database.Outline;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A table that can be read.
 *
 * @param kinds how to map each column of the outline
 * @param repetitive the columns whose first rows have few values
 * @param key the primary key's columns; none if no key tells its rows apart
 */
public record Surveyed(
    Outline outline,
    Map<String, Kind> kinds,
    Set<String> repetitive,
    List<String> key,
    Size size) {}
