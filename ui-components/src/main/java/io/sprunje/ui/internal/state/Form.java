package io.sprunje.ui.internal.state;

import io.sprunje.request.Parameter;
import java.util.Collection;
import java.util.List;

/**
 * A GET form that changes some parameters.
 *
 * @param kept the rest of the URL, as hidden inputs
 */
public record Form(String id, List<Parameter> kept) {

  /**
   * A form that goes back to the first page, and whose inputs have these native names, or are boxes
   * for these values.
   */
  public static Form replacing(
      String id, UrlState state, Collection<String> names, Collection<Parameter> boxes) {
    return new Form(
        id, state.firstPage().without(p -> names.contains(p.name()) || boxes.contains(p)).inUrl());
  }
}
