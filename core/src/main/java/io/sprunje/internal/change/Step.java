package io.sprunje.internal.change;

import io.sprunje.change.Change;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A change that its table allows, with typed values.
 *
 * @param table the table of its row
 * @param key the row's key; empty for a new row, or to set a relation to none
 * @param values by column, in the attribute's own type
 * @param place where it stands in the request, as the start of a parameter's name
 */
public record Step(
    Change.Kind kind,
    DeclaredTable table,
    List<Object> key,
    Map<DeclaredField, @Nullable Object> values,
    List<Nested> nested,
    String place) {
  /** A change through a relation of this one's row. */
  record Nested(Association association, Step step) {}
}
