package io.sprunje.ui.internal.grid;

import io.sprunje.internal.format.Shown;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.Total;
import io.sprunje.schema.ValueKind;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.Link;
import io.sprunje.ui.internal.state.UrlState;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns and totals of the table element. */
public final class Grid {
  /**
   * A column with more characters than these takes a share of the width, and may be cut or wrapped.
   */
  static final int SHORT_TEXT = 12;

  private static final int LONG_TEXT = 24;

  private final String id;
  private final Reading reading;
  private final Sorting sorting;
  private final List<Heading> headings = new ArrayList<>();

  /**
   * One column.
   *
   * @param field null for a column of the author's own
   * @param style the classes that align and size its cells
   */
  public record Heading(
      String name, String text, @Nullable FieldSchema field, String style, List<Figure> totals) {}

  /** One total. */
  public record Figure(String label, String text) {}

  public Grid(String id, Reading reading, Sorting sorting) {
    this.id = id;
    this.reading = reading;
    this.sorting = sorting;
    for (String name : reading.shown) {
      FieldSchema field = reading.layout.output(name).orElse(null);
      headings.add(
          new Heading(
              name,
              reading.layout.heading(name),
              field,
              field == null ? "" : style(field),
              field == null ? List.of() : totals(field)));
    }
  }

  public List<Heading> headings() {
    return headings;
  }

  public boolean hasRows() {
    return !reading.result.rows().isEmpty();
  }

  public boolean hasTicks() {
    return reading.layout.options().selectable;
  }

  /** Whether each row ends with a cell of buttons. */
  public boolean hasButtons() {
    return reading.layout.options().editable != null
        || !reading.layout.options().rowActions.isEmpty();
  }

  public int width() {
    return headings.size() + (hasTicks() ? 1 : 0) + (hasButtons() ? 1 : 0);
  }

  public boolean hasTotals() {
    return hasRows() && headings.stream().anyMatch(heading -> !heading.totals().isEmpty());
  }

  /** The cells of the totals' row. */
  public String totalsHtml() {
    Markup html = new Markup();
    for (Heading heading : headings) {
      html.open("td").with("class", heading.style()).with("data-label", heading.text());
      heading
          .totals()
          .forEach(
              total ->
                  html.open("div")
                      .element("small", total.label())
                      .text(" ")
                      .element("span", total.text())
                      .close("div"));
      html.close("td");
    }
    return html.take();
  }

  public String headingsHtml() {
    Markup html = new Markup();
    Steps steps = new Steps(id, reading.layout);
    String sets = "sorts " + String.join(" ", UrlState.POSITION);
    for (Heading heading : headings) {
      FieldSchema field = heading.field();
      Sorting.Header sort =
          field != null && field.sortable() ? sorting.header(heading.name()) : null;
      html.open("th")
          .with("id", id + "-heading-" + Markup.id(heading.name()))
          .with("scope", "col")
          .with("class", heading.style())
          .with("data-field", field == null ? null : heading.name())
          .with("aria-sort", sort == null ? null : sort.ariaSort());
      if (sort == null) {
        html.element("span", heading.text()).close("th");
        continue;
      }
      html.open("span").with("class", "sprunje-sorter");
      steps
          .open(html, sort.href(), sets)
          .with("class", "sprunje-sort")
          .with("data-direction", sort.direction());
      html.element("span", heading.text())
          .open("span")
          .with("class", "sprunje-arrow")
          .with("aria-hidden", "true")
          .with("data-rank", sort.rank())
          .close("span")
          .close(steps.tag());
      Link also = sort.also();
      if (also != null) {
        steps
            .open(html, also.href(), sets)
            .with("class", "sprunje-also")
            .with("aria-label", also.label())
            .with("title", also.label())
            .with("data-sign", also.text())
            .close(steps.tag());
      }
      html.close("span").close("th");
    }
    return html.take();
  }

  private List<Figure> totals(FieldSchema field) {
    List<Figure> figures = new ArrayList<>();
    Shown.of(reading.result)
        .totals()
        .getOrDefault(field.name(), Map.of())
        .forEach(
            (total, value) -> {
              Object shown =
                  total == Total.AVG && value instanceof BigDecimal average
                      ? rounded(average)
                      : value;
              String label = reading.layout.page().messages().get("total." + total.key());
              figures.add(new Figure(label, reading.formats.value(field, shown)));
            });
    return figures;
  }

  /** Two decimals, or three significant digits of a small number. */
  private static BigDecimal rounded(BigDecimal average) {
    return average.abs().compareTo(BigDecimal.ONE) < 0
        ? average.round(new MathContext(3))
        : average.setScale(2, RoundingMode.HALF_UP);
  }

  private String style(FieldSchema field) {
    if (!field.toMany() && field.kind() != ValueKind.TEXT && field.kind() != ValueKind.OTHER) {
      return field.kind().isNumber() ? "sprunje-number" : "sprunje-unbroken";
    }
    int longest =
        reading.result.rows().stream()
            .mapToInt(row -> reading.formats.value(field, Shown.of(row).get(field.name())).length())
            .max()
            .orElse(0);
    return "sprunje-text"
        + (longest > LONG_TEXT ? " sprunje-long" : longest > SHORT_TEXT ? " sprunje-wide" : "");
  }
}
