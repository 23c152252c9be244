package io.sprunje.ui.internal.filter;

import io.sprunje.request.Parameter;
import io.sprunje.schema.FieldSchema;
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

  /** The markup of a field's filter, or none. */
  public String under(String field) {
    Control control = controls.get(field);
    return control == null ? "" : markup.of(control);
  }
}
