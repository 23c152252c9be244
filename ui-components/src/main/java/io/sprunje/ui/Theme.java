package io.sprunje.ui;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The class names that style each part of the markup. Immutable. */
public final class Theme {
  /** The parts whose classes a theme sets. Later releases may add more. */
  public enum Part {
    /** The outermost element of each fragment. */
    ROOT("", "sprunje-bootstrap"),
    /** The {@code table} element. */
    TABLE("sprunje-table", "table table-hover align-middle mb-0"),
    /** Buttons, and the export links. */
    BUTTON("sprunje-button", "btn btn-outline-secondary btn-sm"),
    /** Text and date inputs. */
    INPUT("sprunje-input", "form-control form-control-sm"),
    /** Added to an input with a bad value. */
    INVALID("sprunje-invalid", "is-invalid"),
    /** Selects, and the buttons that open a list of checkboxes. */
    SELECT("sprunje-input sprunje-select", "form-select form-select-sm"),
    /** Checkboxes. */
    CHECKBOX("sprunje-checkbox", "form-check-input mt-0"),
    /** The link that removes a filter. */
    CHIP("sprunje-chip", "btn btn-outline-primary btn-sm rounded-pill"),
    /** A message about the table as a whole. */
    NOTICE("sprunje-notice", "alert alert-danger"),
    /** The list in the pager and in the page-size picker. */
    PAGES("sprunje-pages", "pagination mb-0"),
    /** An item of such a list. */
    PAGE_ITEM("", "page-item"),
    /** What such an item holds. */
    PAGE_LINK("sprunje-page", "page-link"),
    /** Added to the current item. */
    CURRENT("sprunje-current", "active");

    private final String standard;
    private final String bootstrap;

    Part(String standard, String bootstrap) {
      this.standard = standard;
      this.bootstrap = bootstrap;
    }
  }

  private final Function<Part, String> classes;

  private Theme(Function<Part, String> classes) {
    this.classes = classes;
  }

  /** The kit's own look. */
  public static Theme standard() {
    return new Theme(part -> part.standard);
  }

  /** Bootstrap 5.3's classes and colours. The page brings Bootstrap's stylesheet. */
  public static Theme bootstrap5() {
    return new Theme(part -> part.bootstrap);
  }

  /** A copy with other class names for one part. */
  public Theme with(Part part, String classNames) {
    return new Theme(each -> each == part ? classNames : classes.apply(each));
  }

  /** The class names by the name of their part. */
  Map<String, String> classes() {
    return Stream.of(Part.values()).collect(Collectors.toMap(Part::name, classes));
  }
}
