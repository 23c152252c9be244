package io.sprunje.ui.internal.page;

import io.sprunje.internal.text.Audience;
import io.sprunje.internal.text.Fold;
import io.sprunje.request.Condition;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.schema.ValueKind;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A page's visitor, who reads one table in their own language and types what they have read. */
public record Visitor(
    TableSchema schema,
    Formats formats,
    UnaryOperator<String> headings,
    boolean hasControls,
    Condition bounds,
    Set<String> unsearched)
    implements Audience {

  /** For a dropdown. */
  public Visitor(TableSchema schema, Formats formats) {
    this(schema, formats, name -> name, false, Condition.and(), Set.of());
  }

  @Override
  public boolean isBound(Object condition) {
    return bounds.equals(condition);
  }

  @Override
  public List<String> meanings(String name, String typed) {
    FieldSchema field = schema.field(name).orElse(null);
    if (field == null || field.hasCustomFilter()) {
      return List.of();
    }
    String text = Fold.of(typed).strip();
    return switch (field.kind()) {
      case ENUM -> constants(field, text);
      case BOOLEAN ->
          Stream.of(true, false)
              .filter(flag -> Fold.of(formats.value(field, flag)).equals(text))
              .map(String::valueOf)
              .toList();
      case INTEGER, DECIMAL -> printed(name).number(typed).stream().toList();
      case DATE, DATE_TIME, INSTANT, TIME ->
          printed(name).time(typed, field.kind()).stream().toList();
      default -> List.of();
    };
  }

  /**
   * A whole label means its own constant alone, although "In stock" is a part of "Not in stock".
   */
  private List<String> constants(FieldSchema field, String text) {
    UnaryOperator<String> label = constant -> Fold.of(formats.text(field, constant));
    List<String> whole =
        field.constants().stream().filter(each -> label.apply(each).equals(text)).toList();
    return whole.isEmpty()
        ? field.constants().stream().filter(each -> label.apply(each).contains(text)).toList()
        : whole;
  }

  private Printed printed(String field) {
    return new Printed(formats.locale(), pattern(field));
  }

  @Override
  public String heading(String field) {
    return headings.apply(field);
  }

  @Override
  public @Nullable Object labelled(String name, @Nullable Object value) {
    if (value instanceof Collection<?> items) {
      return items.stream().map(item -> labelled(name, item)).toList();
    } else if (value instanceof Enum<?> || (value instanceof Boolean && hasControls)) {
      return formats.value(schema.field(name).orElseThrow(), value);
    }
    return value;
  }

  @Override
  public String label(String name, String value) {
    return schema
        .field(name)
        .filter(Visitor::needsLabels)
        .map(field -> formats.text(field, value))
        .orElse(value);
  }

  /** Whether a field has labels, which only a page knows and the API does not. */
  public static boolean needsLabels(FieldSchema field) {
    return field.kind() == ValueKind.ENUM;
  }

  @Override
  public Optional<Locale> locale() {
    return Optional.of(formats.locale());
  }

  @Override
  public Optional<String> pattern(String field) {
    return formats.pattern(field);
  }
}
