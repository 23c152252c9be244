package io.sprunje.internal.plan;

import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Format;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Words;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A request that its table allows, within every limit. The engine takes nothing else.
 *
 * @param bounds what a page asks of every row, before its visitor's filters
 * @param order ends with the key, so no two rows tie
 * @param cursorCodec reads and writes cursors for that order
 */
public record Plan(
    DeclaredTable table,
    SprunjeRequest request,
    Settings settings,
    Matching matching,
    Criterion bounds,
    List<Filter> filters,
    List<OrderKey> order,
    CursorCodec cursorCodec,
    Slice slice,
    List<DeclaredField> output,
    List<DeclaredField> facets,
    List<Nested> nested) {

  /** A relation to load, and the plan of its rows. */
  public record Nested(String alias, Association association, Plan plan) {}

  /** One of the conditions that a row must pass, and the fields that it is about. */
  public record Filter(Criterion criterion, Set<String> fields) {}

  /** With other filters, that find the same rows. */
  public Plan withFilters(List<Filter> same) {
    return new Plan(
        table,
        request,
        settings,
        matching,
        bounds,
        same,
        order,
        cursorCodec,
        slice,
        output,
        facets,
        nested);
  }

  public Criterion criterion() {
    return within(filters.stream());
  }

  /** Every filter but those that are about this column alone. */
  public Criterion criterionBeside(DeclaredField column) {
    return within(
        filters.stream().filter(filter -> !filter.fields().equals(Set.of(column.name()))));
  }

  private Criterion within(Stream<Filter> some) {
    return Criterion.all(Stream.concat(Stream.of(bounds), some.map(Filter::criterion)).toList());
  }

  public ZoneId zone() {
    return request.zone().orElse(settings.zone());
  }

  /**
   * Refuses a reply of all rows, or an export, that would hold too many.
   *
   * @throws BadRequestException before any row is read
   */
  public void checkRowCount(long rows) {
    Format format = request.format();
    int most = settings.get(Limit.EXPORT_ROWS);
    if (format != Format.CSV) {
      int rowsOfOneSheet = (1 << 20) - 1;
      most = Math.min(most, format == Format.XLSX ? rowsOfOneSheet : table.maxSize());
    }
    if (!nested.isEmpty() || request.distinct()) {
      // These are put together in memory.
      most = Math.min(most, settings.get(Limit.RELATED_ROWS));
    }
    try {
      Words.atMost(most, rows, "rows (" + rows + ") for one reply, so filter or page them");
    } catch (BadValueException e) {
      throw new BadRequestException(
          e.at(request.parameterName(format.isExport() ? "format" : "size")));
    }
  }
}
