package io.sprunje.ui.internal.edit;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Condition;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Option;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.ValueKind;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.UrlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The inputs of the one row that is open. */
public final class Editor {
  static final String VALUE = "sprunje.value.";
  static final String MARK = "sprunje.mark.";

  /** A longer text gets several lines. */
  private static final int ONE_LINE = 120;

  private final String id;
  private final Reading reading;
  private final Layout writable;
  private final Row row;
  private final Draft draft;
  private final List<EditedField> fields;
  private boolean focused;

  private Editor(String id, Reading reading, Layout writable, Row row, Draft draft) {
    this.id = id;
    this.reading = reading;
    this.writable = writable;
    this.row = row;
    this.draft = draft;
    this.fields = EditedField.of(writable, reading.result.zone());
  }

  /** The editor of a row, unless that is outside what the visitor may change. */
  public static Optional<Editor> of(
      String id, Reading reading, Layout writable, String key, Draft draft) {
    return find(writable, reading.state, key)
        .flatMap(found -> find(reading.layout, reading.state, key))
        .map(row -> new Editor(id, reading, writable, row, draft));
  }

  /** Fails with the fix if the author asks to edit what is not writable. */
  public static void check(Layout layout) {
    List<String> writable =
        EditedField.of(layout, layout.page().settings().zone()).stream()
            .map(EditedField::name)
            .toList();
    List<String> unfit = new ArrayList<>(requireNonNullElse(layout.options().editable, List.of()));
    unfit.removeIf(name -> writable.contains(name) || layout.schema().hidden().contains(name));
    if (!unfit.isEmpty() || (writable.isEmpty() && layout.schema().hidden().isEmpty())) {
      throw new DeclarationException(
          "The table %s cannot edit %s. Declare writable() on columns that are no key, version or where()."
              .formatted(
                  layout.options().table,
                  unfit.isEmpty() ? "any field" : String.join(", ", unfit)));
    }
  }

  /** A row within the scope and the author's conditions, whatever the visitor has filtered. */
  static Optional<Row> find(Layout layout, UrlState state, String key) {
    SprunjeRequest request =
        layout
            .request(state.without(p -> !p.name().equals("tz")))
            .where(Condition.keys(List.of(key)))
            .withWindow(Window.page(0, 1))
            .withCount(false)
            .withListable(false);
    try {
      return layout
          .page()
          .read(manager -> layout.table().run(manager, request, layout.page().settings()))
          .rows()
          .stream()
          .findFirst();
    } catch (BadRequestException noSuchKey) {
      return Optional.empty();
    }
  }

  public Row row() {
    return row;
  }

  public boolean isFor(Row other) {
    return row.key().equals(other.key());
  }

  /** Prints a field's input, and says whether it has one. */
  public boolean print(Markup html, String name) {
    EditedField edited =
        fields.stream().filter(field -> field.name().equals(name)).findFirst().orElse(null);
    if (edited == null) {
      return false;
    }
    String stored = edited.text(row);
    String inputId = id + "-value-" + Markup.id(name);
    String note = draft.notes().get(name);
    input(html, edited, inputId, draft.typed().getOrDefault(name, stored));
    hidden(html, MARK + name, draft.marks().getOrDefault(name, edited.mark(stored)));
    if (note != null) {
      html.open("p")
          .with("id", inputId + "-note")
          .with("class", draft.invalid().contains(name) ? "sprunje-error" : "sprunje-theirs")
          .text(note)
          .close("p");
    }
    return true;
  }

  private void input(Markup html, EditedField edited, String inputId, String text) {
    String name = edited.name();
    ValueKind kind = edited.field().kind();
    boolean bad = draft.invalid().contains(name);
    boolean wanted = bad || draft.invalid().isEmpty();
    List<Option> options = options(edited.field(), text);
    boolean lines = text.length() > ONE_LINE || text.contains("\n") || text.contains("\r");
    String tag = !options.isEmpty() ? "select" : lines ? "textarea" : "input";
    html.open(tag)
        .with("id", inputId)
        .with("form", id + "-edit-form")
        .with("name", VALUE + name)
        .with("aria-label", reading.layout.heading(name))
        .with("aria-invalid", bad ? "true" : null)
        .with("aria-required", edited.required() ? "true" : null)
        .with("aria-describedby", draft.notes().containsKey(name) ? inputId + "-note" : null)
        .with("autocomplete", "off")
        .with("autofocus", wanted && !focused)
        .with("dir", kind == ValueKind.TEXT ? "auto" : null)
        .with(
            "class",
            writable.css(options.isEmpty() ? "INPUT" : "SELECT")
                + (bad ? " " + writable.css("INVALID") : ""));
    focused |= wanted;
    if (!options.isEmpty()) {
      if (edited.isOptional() || text.isEmpty()) {
        html.open("option").with("value", "").text(writable.messages().get("none")).close("option");
      }
      options.forEach(
          option ->
              html.open("option")
                  .with("value", option.value())
                  .with("selected", option.value().equals(text))
                  .text(option.text())
                  .close("option"));
      html.close(tag);
    } else if (lines) {
      // A parser drops one line break after the tag.
      html.with("rows", 4).text("\n" + text).close(tag);
    } else {
      String type = type(kind, text);
      html.with("type", type)
          .with("value", text)
          .with("size", 1)
          .with("step", type.contains("time") && !text.matches("(.*:00)?") ? 1 : null)
          .with("inputmode", kind.isNumber() ? "decimal" : null);
    }
  }

  /** A picker would show nothing for a text that it cannot read, and then send that back. */
  private static String type(ValueKind kind, String text) {
    String day = "\\d{4}-\\d\\d-\\d\\d";
    String time = "\\d\\d:\\d\\d(:\\d\\d)?";
    return switch (kind) {
      case DATE -> text.isEmpty() || text.matches(day) ? "date" : "text";
      case TIME -> text.isEmpty() || text.matches(time) ? "time" : "text";
      case DATE_TIME, INSTANT ->
          text.isEmpty() || text.matches(day + "T" + time) ? "datetime-local" : "text";
      default -> "text";
    };
  }

  /** The choices of a field that has a closed list, with the present value among them. */
  private List<Option> options(FieldSchema field, String text) {
    List<Option> options = new ArrayList<>();
    if (field.hasCustomList() && !field.hasCustomFilter()) {
      Page page = writable.page();
      options.addAll(
          page.read(
                  manager ->
                      writable
                          .table()
                          .options(manager, OptionRequest.ofField(field.name()), page.settings()))
              .items());
    } else {
      (field.kind() == ValueKind.BOOLEAN ? List.of("true", "false") : field.constants())
          .forEach(value -> options.add(new Option(value, reading.formats.text(field, value))));
    }
    if (!options.isEmpty()
        && !text.isEmpty()
        && options.stream().noneMatch(option -> option.value().equals(text))) {
      options.add(0, new Option(text, text));
    }
    return options;
  }

  public void printButtons(Markup html) {
    Messages messages = writable.messages();
    EditedField.version(writable)
        .ifPresent(
            name ->
                hidden(
                    html,
                    MARK + name,
                    draft
                        .marks()
                        .getOrDefault(name, Texts.orEmpty(row.get(name), reading.result.zone()))));
    html.open("button")
        .with("id", id + "-save")
        .with("form", id + "-edit-form")
        .with("data-sprunje-post", true)
        .with("class", "sprunje-primary " + writable.css("BUTTON"))
        .text(messages.get("edit.save"))
        .close("button")
        .open("a")
        .with("id", id + "-cancel")
        .with("href", reading.state.without(List.of("edit")).href())
        .with("data-sprunje-link", "edit")
        .with("data-hx-boost", "false")
        .with("class", "sprunje-row-button sprunje-cancel")
        .text(messages.get("cancel"))
        .close("a");
  }

  public void printNotice(Markup html, int width) {
    if (!draft.notice().isEmpty()) {
      html.open("tr")
          .with("class", "sprunje-edit-notice")
          .open("td")
          .with("colspan", width)
          .open("p")
          .with("class", "sprunje-error")
          .with("role", "alert")
          .text(draft.notice())
          .close("p")
          .close("td")
          .close("tr");
    }
  }

  private void hidden(Markup html, String name, String value) {
    html.open("input")
        .with("type", "hidden")
        .with("form", id + "-edit-form")
        .with("name", name)
        .with("value", value);
  }
}
