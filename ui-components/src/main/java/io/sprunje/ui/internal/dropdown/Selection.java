package io.sprunje.ui.internal.dropdown;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.internal.value.Texts;
import io.sprunje.request.Parameters;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.spring.BoundField;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out which values a dropdown is to show as selected. */
record Selection(Page page, DropdownOptions options, @Nullable BoundField bound) {
  private static final List<Class<?>> PLAIN =
      List.of(String.class, Number.class, Boolean.class, Enum.class, Temporal.class);

  /**
   * A browser sends nothing for an empty multi-select, so this goes with it, named as in Spring.
   */
  String marker() {
    return "_" + options.name;
  }

  List<String> values() {
    return texts().stream()
        .filter(text -> !text.isEmpty())
        .limit(options.multiple ? Long.MAX_VALUE : 1)
        .toList();
  }

  private List<String> texts() {
    Optional<List<String>> inUrl = choiceIn(page.parameters());
    // A form that is sent to the page's own URL is newer than that URL, and Spring binds both.
    Optional<List<String>> newer = inUrl.flatMap(older -> choiceIn(page.sentForm()));
    if (newer.isPresent()) {
      return newer.get();
    } else if (bound != null && bound.formFailed()) {
      return textsOf(bound);
    } else if (inUrl.isPresent()) {
      return inUrl.get();
    } else if (options.selected != null) {
      return options.selected.stream().map(this::plain).toList();
    }
    return bound == null ? List.of() : textsOf(bound);
  }

  private Optional<List<String>> choiceIn(Parameters sent) {
    return Optional.of(sent.values(options.name))
        .filter(values -> !values.isEmpty() || sent.has(marker()));
  }

  private List<String> textsOf(BoundField field) {
    return Stream.ofNullable(field.value())
        .<Object>flatMap(value -> requireNonNullElse(Texts.items(value), List.of(value)).stream())
        .filter(Objects::nonNull)
        .map(value -> text(value, field))
        .toList();
  }

  private String text(Object value, BoundField field) {
    if (PLAIN.stream().anyMatch(type -> type.isInstance(value))) {
      return plain(value);
    }
    Optional<Object> key = options.field == null ? page.keyOf(value) : Optional.empty();
    return key.map(this::plain).orElseGet(() -> field.print(value));
  }

  private String plain(Object value) {
    return Texts.of(value, page.settings().zone());
  }
}
