package io.sprunje.result;

import java.util.List;

/**
 * A list of choices.
 *
 * @param items the choices, in order
 * @param more whether others follow, which a limit or the page size left out
 */
public record Options(List<Option> items, boolean more) {
  /** Copies the list. */
  public Options {
    items = List.copyOf(items);
  }
}
