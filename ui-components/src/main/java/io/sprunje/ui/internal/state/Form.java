package io.sprunje.ui.internal.state;

import static java.util.stream.Collectors.joining;

import io.sprunje.request.Parameter;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/**
 * A GET form that changes some parameters.
 *
 * @param kept the rest of the URL, as hidden inputs
 * @param resets the parameters that a change drops or sets anew, joined by spaces, for the script
 */
public record Form(String id, List<Parameter> kept, String resets) {
  public Form {
    kept = kept.stream().map(Choices::forForm).toList();
  }

  /** A form that goes back to the first page, and whose inputs have these native names. */
  public static Form replacing(String id, UrlState state, Collection<String> names) {
    return new Form(
        id,
        state.firstPage().without(p -> names.contains(p.name())).inUrl(),
        Stream.concat(UrlState.POSITION.stream(), names.stream())
            .map(name -> state.prefix() + name)
            .collect(joining(" ")));
  }
}
