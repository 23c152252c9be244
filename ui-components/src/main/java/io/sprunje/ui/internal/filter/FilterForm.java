package io.sprunje.ui.internal.filter;

import static java.util.stream.Collectors.joining;

import io.sprunje.request.Parameter;
import io.sprunje.schema.FieldSchema;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.Choices;
import io.sprunje.ui.internal.state.Form;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The filters that one form sends: those in the table's head, or those in the panel. */
public final class FilterForm {
  private final Map<String, Control> controls = new LinkedHashMap<>();
  private final Form form;
  private final ControlMarkup markup;

  public FilterForm(String id, Reading reading, Controls maker, List<FieldSchema> fields) {
    fields.forEach(field -> controls.put(field.name(), maker.of(field)));
    List<Parameter> noValue =
        controls().stream()
            .filter(
                control ->
                    control.kind() == Control.Kind.CHOICES
                        && control.input().parameter().endsWith("[in]"))
            .map(control -> new Parameter(Choices.noValue(control.input().parameter()), "true"))
            .toList();
    this.form = Form.replacing(id, reading.state, parameters(), noValue);
    this.markup = new ControlMarkup(reading.layout, form, reading.state.prefix());
  }

  public Form form() {
    return form;
  }

  public List<Control> controls() {
    return List.copyOf(controls.values());
  }

  /** The native parameters whose mistakes show beside its inputs. */
  public List<String> parameters() {
    return controls.values().stream().flatMap(control -> control.parameters().stream()).toList();
  }

  public String html(Control control) {
    return markup.of(control);
  }

  /** A cell for each of these columns, with its filter if it has one. */
  public String cells(String tableId, List<String> columns) {
    return columns.stream()
        .map(
            name -> {
              Control control = controls.get(name);
              Markup cell =
                  new Markup().open("td").with("id", tableId + "-under-" + Markup.id(name));
              return control == null
                  ? cell.close("td").take()
                  : cell.with("data-label", control.heading()).take()
                      + markup.of(control)
                      + "</td>";
            })
        .collect(joining());
  }
}
