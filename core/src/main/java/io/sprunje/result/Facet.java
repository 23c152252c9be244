package io.sprunje.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * How many rows have each value of a field, under every filter but the field's own.
 *
 * @param counts by option, in the list's order; none is 0
 * @param more whether a limit left values out
 */
public record Facet(Map<Option, Long> counts, boolean more) {
  /** Copies the map. */
  public Facet {
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
  }
}
