package io.sprunje.internal.text;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Who a request is for, where that is a person at a page or a plugin. Such a one types what the
 * page has printed, and wants to be shown the same. The defaults are those of a program.
 */
public interface Audience {
  Audience PROGRAM = new Audience() {};

  /** Whether its filters come from a page's controls, and its facets go there. */
  default boolean hasControls() {
    return false;
  }

  /** The native spellings of the values that it would be shown as this text. */
  default List<String> meanings(String field, String typed) {
    return List.of();
  }

  /**
   * Whether one of a request's conditions is the page's own. Such a one holds for the count before
   * filters too, and for every list and facet.
   */
  default boolean isBound(Object condition) {
    return false;
  }

  /** The fields that its searches leave out. */
  default Set<String> unsearched() {
    return Set.of();
  }

  default String heading(String field) {
    return field;
  }

  /** What to show for a value: its label, or else itself. */
  default @Nullable Object labelled(String field, @Nullable Object value) {
    return value;
  }

  /** As {@link #labelled}, for a value in its text form. */
  default String label(String field, String value) {
    return value;
  }

  /** The locale of the spreadsheet that will open an export. */
  default Optional<Locale> locale() {
    return Optional.empty();
  }

  /** The pattern by which it is shown a number or a date, if one was chosen. */
  default Optional<String> pattern(String field) {
    return Optional.empty();
  }
}
