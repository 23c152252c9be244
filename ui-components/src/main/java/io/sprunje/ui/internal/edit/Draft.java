package io.sprunje.ui.internal.edit;

import java.util.Map;
import java.util.Set;

/**
 * What a visitor has typed into a row that could not be saved. Each map is by field.
 *
 * @param marks what the row held when the visitor last saw it
 * @param notes a mistake, or what somebody else has put there
 * @param invalid the fields whose note is a mistake
 * @param notice what is wrong as a whole, or nothing
 */
public record Draft(
    Map<String, String> typed,
    Map<String, String> marks,
    Map<String, String> notes,
    Set<String> invalid,
    String notice,
    int status) {
  public static final Draft NONE = new Draft(Map.of(), Map.of(), Map.of(), Set.of(), "", 200);
}
