package io.sprunje.ui.internal.table;

import static java.util.stream.Collectors.joining;

import io.sprunje.request.Parameter;
import java.util.Collection;
import java.util.List;

/**
 * A GET form that changes some parameters.
 *
 * @param kept the rest of the URL, as hidden inputs
 * @param resets the parameters that a change drops, joined by spaces, for the script
 */
public record Form(String id, List<Parameter> kept, String resets) {
  /** A form that goes back to the first page, and whose inputs have these native names. */
  static Form replacing(String id, UrlState state, Collection<String> names) {
    return new Form(
        id,
        state.firstPage().without(p -> names.contains(p.name())).inUrl(),
        UrlState.POSITION.stream().map(name -> state.prefix() + name).collect(joining(" ")));
  }
}
