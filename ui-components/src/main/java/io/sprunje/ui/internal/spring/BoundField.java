package io.sprunje.ui.internal.spring;

import static java.util.Objects.requireNonNullElse;

import java.beans.PropertyEditor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.servlet.support.RequestContext;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.standard.expression.IStandardVariableExpression;

/** A property of the object of a {@code th:object} form. */
public final class BoundField {
  /** The variable that Spring's {@code th:object} sets. Reading this loads no class. */
  public static final String OBJECT = "springBoundObjectExpression";

  private final RequestContext spring;
  private final BindingResult form;
  private final String name;

  private BoundField(RequestContext spring, BindingResult form, String name) {
    this.spring = spring;
    this.form = form;
    this.name = name;
  }

  /** The property that an input of this name is bound to, if it is in a form that has one. */
  public static @Nullable BoundField of(String name, ITemplateContext context) {
    if (context.getVariable("springRequestContext") instanceof RequestContext spring
        && context.getVariable(OBJECT) instanceof IStandardVariableExpression object
        && context.getElementStack().stream()
            .anyMatch(tag -> tag.getElementCompleteName().equalsIgnoreCase("form"))
        && spring.getErrors(object.getExpression().strip().split("\\.", 2)[0], false)
            instanceof BindingResult form
        && (form.hasFieldErrors(name) || isReadable(form, name))) {
      return new BoundField(spring, form, name);
    }
    return null;
  }

  private static boolean isReadable(BindingResult form, String name) {
    try {
      form.getRawFieldValue(name);
      return true;
    } catch (InvalidPropertyException noSuchProperty) {
      return false;
    }
  }

  /** Whether the form has come back to be mended, for a mistake in any of its fields. */
  public boolean formFailed() {
    return form.hasErrors();
  }

  /** The property's value, or what was sent if that could not be bound. */
  public @Nullable Object value() {
    FieldError error = form.getFieldError(name);
    if (error != null) {
      return error.getRejectedValue();
    }
    // A record is not made at all if one of its values does not fit.
    return form.getTarget() == null ? form.getFieldValue(name) : form.getRawFieldValue(name);
  }

  /** An object of the application's, as its formatter prints it. */
  public String print(Object value) {
    PropertyEditor editor = form.findEditor(null, value.getClass());
    if (editor == null) {
      return value.toString();
    }
    editor.setValue(value);
    return requireNonNullElse(editor.getAsText(), value.toString());
  }

  public List<String> errors() {
    return form.getFieldErrors(name).stream()
        .map(error -> spring.getMessage(error, false))
        .toList();
  }
}
