package io.sprunje.change;

import java.util.List;

/**
 * Changes that succeed or fail together.
 *
 * @param validate false to skip the checks of required fields, if the table allows that
 */
public record ChangeRequest(List<Change> changes, boolean validate) {
  /** Copies the list. */
  public ChangeRequest {
    changes = List.copyOf(changes);
  }

  /** Changes that are validated. */
  public static ChangeRequest of(Change... changes) {
    return new ChangeRequest(List.of(changes), true);
  }
}
