package io.sprunje.ui.internal.work;

import io.sprunje.ui.internal.edit.Draft;
import io.sprunje.ui.internal.state.UrlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a page shows in answer to a form that has not led on to another URL.
 *
 * @param state the table's, with the ticks that were sent
 * @param notice what went wrong, or nothing
 * @param question what the visitor is to confirm, if anything
 */
public record Outcome(
    UrlState state, int status, String notice, @Nullable Question question, Draft draft) {
  /**
   * An action that waits for a yes.
   *
   * @param command what sends it again
   * @param count the rows that the visitor is told of
   * @param names those of the first few
   */
  public record Question(
      String text, String button, String command, long count, List<String> names) {}

  static Outcome refused(UrlState state, int status, String notice) {
    return new Outcome(state, status, notice, null, Draft.NONE);
  }
}
