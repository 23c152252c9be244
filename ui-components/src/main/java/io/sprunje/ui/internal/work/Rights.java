package io.sprunje.ui.internal.work;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.ui.internal.edit.Editor;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.TableOptions;
import java.util.Optional;

/** What a visitor may change of a table that they may read. */
public final class Rights {
  private Rights() {}

  private static Layout require(Layout layout) {
    TableOptions options = layout.options();
    Optional<Sprunje<?>> granted = layout.page().forWriting(options.source, layout.table());
    if (options.editable != null) {
      if (granted.isEmpty()) {
        throw new DeclarationException(
            "The table %s is registered with no rule for writes, so it cannot be edited. Give it one."
                .formatted(options.table));
      }
      Editor.check(layout);
    }
    return granted.map(layout::over).orElse(layout);
  }

  /**
   * The table that actions and edits work on, or nothing for a visitor who is to see no buttons.
   */
  public static Optional<Layout> of(Layout layout) {
    try {
      return layout.options().changesRows() ? Optional.of(require(layout)) : Optional.empty();
    } catch (AccessDeniedException e) {
      return Optional.empty();
    }
  }
}
