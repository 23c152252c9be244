package io.sprunje.ui.internal.filter;

import io.sprunje.request.Parameter;
import io.sprunje.request.Words;
import io.sprunje.schema.FieldSchema;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.Link;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The active filters, each as a link that removes it. */
public final class Chips {
  private final Reading reading;
  private final Controls controls;
  private final Messages messages;

  public Chips(Reading reading, Controls controls) {
    this.reading = reading;
    this.controls = controls;
    this.messages = reading.layout.page().messages();
  }

  public List<Link> items() {
    return reading.state.conditions().stream()
        .distinct()
        .map(
            condition -> {
              String text = describe(condition);
              return new Link(
                  text,
                  reading.state.firstPage().without(condition::equals).href(),
                  messages.get("remove", text));
            })
        .toList();
  }

  /** The link that removes them all. */
  public String clear() {
    return reading.state.firstPage().without(List.of("filters", "search")).href();
  }

  private String describe(Parameter condition) {
    List<String> keys = condition.keys();
    Optional<FieldSchema> field = keys.stream().findFirst().flatMap(reading.layout.schema()::field);
    if (field.isEmpty()) {
      return messages.get("chip.is", messages.get("search"), condition.value());
    }
    String heading = reading.layout.heading(field.get().name());
    String operator = keys.size() < 2 ? "in" : keys.get(1).strip().toLowerCase(Locale.ROOT);
    if (operator.equals("empty")) {
      return messages.get(Words.flag(condition.value()) ? "chip.empty" : "chip.filled", heading);
    }
    String key = operator.equals("in") ? "is" : operator;
    return messages.get("chip." + key, heading, controls.text(field.get(), condition.value()));
  }
}
