package io.sprunje.explorer.page;

import io.sprunje.Sprunje;
import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.site.PageTable;
import io.sprunje.explorer.site.Site;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Condition;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One row of a table, by its key as {@code Row.key()} writes it. */
public record RowAddress(Site site, TableModel table, String key) {

  /** Takes the key as one text, or part by part. */
  public static RowAddress of(Site site, TableModel table, List<String> parts) {
    return new RowAddress(site, table, Paths.key(parts));
  }

  /** The address of the row's page. */
  public String path() {
    return Paths.row(table, key);
  }

  /** Whether that has the key in its path. */
  public boolean isPlain() {
    return Paths.isPlain(key);
  }

  /** The bytes in one of the row's columns, if there is such a row and it has some. */
  public Optional<byte[]> file(HttpServletRequest request, String field) {
    return read(
            request,
            site.filter().table(table.name(), request),
            List.of(Condition.keys(List.of(key))),
            List.of(field))
        .map(row -> row.get(field))
        .filter(byte[].class::isInstance)
        .map(byte[].class::cast);
  }

  /**
   * The row as pages show it. A key that is no value of its columns' types is looked for as text.
   */
  Optional<Row> row(HttpServletRequest request) {
    PageTable source = site.forPages(table);
    return read(
        request,
        source.sprunje(),
        List.of(Condition.keys(List.of(key)), asText(source)),
        List.of());
  }

  private Condition asText(PageTable source) {
    List<ColumnModel> columns = table.key();
    List<String> parts = Paths.parts(key, columns.size());
    return parts.size() != columns.size()
        ? Condition.keys(List.of())
        : new Condition.And(
            IntStream.range(0, parts.size())
                .<Condition>mapToObj(i -> Condition.eq(source.asText(columns.get(i)), parts.get(i)))
                .toList());
  }

  /** Takes ways to ask for the row, of which the first that is valid decides. */
  private Optional<Row> read(
      HttpServletRequest request, Sprunje<?> source, List<Condition> ways, List<String> fields) {
    SprunjeRequest one =
        SprunjeRequest.create()
            .where(ways.get(0))
            .withFields(fields)
            .withWindow(Window.page(0, 1))
            .withCount(false)
            .withListable(false);
    try {
      return site.filter()
          .withEntityManager(
              request,
              manager ->
                  source.run(manager, one, site.filter().settings()).rows().stream().findFirst());
    } catch (BadRequestException e) {
      return ways.size() == 1
          ? Optional.empty()
          : read(request, source, ways.subList(1, ways.size()), fields);
    }
  }
}
