package io.sprunje.ui.internal.page;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import org.jspecify.annotations.Nullable;

/**
 * The table that a template asks for.
 *
 * @param passed null if the template has only named a registered table
 */
public record Source(String name, @Nullable Sprunje<?> passed) {
  /** Reads an expression's argument, which is a table or else a name. */
  public static Source of(@Nullable Object table) {
    if (table == null) {
      throw new DeclarationException(
          "#sprunje was given null for a table. Put the Sprunje in the model, or quote its name.");
    }
    return table instanceof Sprunje<?> passed
        ? new Source(passed.name(), passed)
        : new Source(nameIn(table), null);
  }

  /** The text that an expression language would make of an argument. */
  public static String nameIn(Object argument) {
    return argument instanceof Enum<?> constant ? constant.name() : argument.toString();
  }
}
