package io.sprunje.ui.internal.read;

import io.sprunje.internal.value.Texts;
import io.sprunje.request.Condition;
import io.sprunje.request.Operator;
import io.sprunje.schema.ValueKind;

/** An author's own conditions. They stay on the server, where no URL can take them away. */
final class Fixed {
  private Fixed() {}

  static Condition of(Layout layout) {
    return new Condition.And(
        layout.options().fixed.keySet().stream()
            .map(field -> test(layout, field).from("where('" + field + "')"))
            .toList());
  }

  /** A missing value is most often a missing parameter, so it finds no row and not every row. */
  private static Condition test(Layout layout, String field) {
    Object value = layout.options().fixed.get(field);
    String text = Texts.orEmpty(value, layout.page().settings().zone());
    boolean isText =
        layout.schema().field(field).filter(f -> f.kind() == ValueKind.TEXT).isPresent();
    return value == null || (text.isBlank() && !isText)
        ? Condition.compare(field, Operator.IN)
        : Condition.eq(field, text);
  }
}
