package io.sprunje.ui.action;

import static java.util.Objects.requireNonNull;

import io.sprunje.declare.DeclarationException;
import java.util.function.Consumer;

/**
 * Something that a visitor can do with selected rows. Put it in the model, and give it to a table's
 * {@code actions} or {@code rowActions}. Immutable.
 *
 * <pre>{@code
 * Action.of("release", selection -> aviary.release(selection.keys(Long.class))).confirmed()
 * }</pre>
 */
public final class Action {
  private final String name;
  private final Consumer<Selection> handler;
  private final boolean confirmed;

  private Action(String name, Consumer<Selection> handler, boolean confirmed) {
    this.name = name;
    this.handler = handler;
    this.confirmed = confirmed;
  }

  /**
   * An action whose button shows the message {@code sprunje.action.NAME}, or else its name as
   * words.
   *
   * @param name letters, digits, hyphens and underscores
   * @param handler is given at least one row, and runs in no transaction but its own. To refuse, it
   *     throws {@code BadValueException} with a message for the visitor.
   */
  public static Action of(String name, Consumer<Selection> handler) {
    if (!name.matches("[\\p{L}\\p{N}_-]+")) {
      throw new DeclarationException(
          "\"" + name + "\" cannot name an action. Use letters, digits, - or _.");
    }
    return new Action(name, requireNonNull(handler), false);
  }

  /**
   * A copy that asks first, with the message {@code sprunje.action.NAME.confirm} if there is one.
   */
  public Action confirmed() {
    return new Action(name, handler, true);
  }

  /** The name in messages and forms. */
  public String name() {
    return name;
  }

  /** Whether the visitor is asked first. */
  public boolean isConfirmed() {
    return confirmed;
  }

  /** Calls the handler. */
  public void runOn(Selection selection) {
    handler.accept(selection);
  }
}
