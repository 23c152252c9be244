package io.sprunje.ui.internal.grid;

import io.sprunje.internal.format.Shown;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.Total;
import io.sprunje.schema.ValueKind;
import io.sprunje.ui.internal.filter.Control;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The columns, cells and totals of the table element. */
public final class Grid {
  private static final String TEXT = "sprunje-text";

  /** A cell with more characters than this keeps its column from being squeezed. */
  private static final int LONG_TEXT = 24;

  private final Reading reading;
  private final List<Heading> headings;

  /**
   * One column.
   *
   * @param field null for a column of the author's own
   * @param style the class that aligns its cells
   */
  public record Heading(
      String name,
      String text,
      @Nullable FieldSchema field,
      String style,
      Sorting.@Nullable Header sort,
      @Nullable Control filter,
      Page.@Nullable Fragment fragment,
      List<Figure> totals) {}

  /** One total. */
  public record Figure(String label, String text) {}

  /** One row. */
  public record Line(Row row, List<Cell> cells) {}

  /** One cell. */
  public record Cell(
      String style, Page.@Nullable Fragment fragment, @Nullable Object value, String text) {}

  public Grid(Reading reading, Sorting sorting, Map<String, Control> filters) {
    this.reading = reading;
    Layout layout = reading.layout;
    List<Heading> columns = new ArrayList<>();
    for (String name : reading.shown()) {
      FieldSchema field = layout.output(name).orElse(null);
      columns.add(
          new Heading(
              name,
              layout.heading(name),
              field,
              field == null ? "" : style(field),
              field != null && field.sortable() ? sorting.header(name) : null,
              filters.get(name),
              layout.options().cells.get(name),
              field == null ? List.of() : totals(field)));
    }
    this.headings = List.copyOf(columns);
  }

  public List<Heading> headings() {
    return headings;
  }

  public boolean hasRows() {
    return !reading.result.rows().isEmpty();
  }

  public boolean hasFilters() {
    return headings.stream().anyMatch(heading -> heading.filter() != null);
  }

  public boolean hasTotals() {
    return hasRows() && headings.stream().anyMatch(heading -> !heading.totals().isEmpty());
  }

  public List<Line> lines() {
    return reading.result.rows().stream()
        .map(row -> new Line(row, headings.stream().map(heading -> cell(row, heading)).toList()))
        .toList();
  }

  private Cell cell(Row row, Heading heading) {
    FieldSchema field = heading.field();
    Object value = field == null ? null : Shown.of(row).get(field.name());
    String text = field == null ? "" : reading.formats.value(field, value);
    boolean wraps = text.length() > LONG_TEXT && heading.style().equals(TEXT);
    return new Cell(wraps ? "sprunje-long" : heading.style(), heading.fragment(), value, text);
  }

  private List<Figure> totals(FieldSchema field) {
    List<Figure> figures = new ArrayList<>();
    reading
        .result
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

  private static String style(FieldSchema field) {
    if (field.toMany() || field.kind() == ValueKind.TEXT) {
      return TEXT;
    }
    return field.kind().isNumber() ? "sprunje-number" : "sprunje-unbroken";
  }
}
