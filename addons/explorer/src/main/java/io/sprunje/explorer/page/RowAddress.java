package io.sprunje.explorer.page;

import io.sprunje.Sprunje;
import io.sprunje.explorer.model.TableModel;
import io.sprunje.explorer.site.Site;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Condition;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;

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
    return read(request, site.filter().table(table.name(), request), List.of(field))
        .map(row -> row.get(field))
        .filter(byte[].class::isInstance)
        .map(byte[].class::cast);
  }

  /**
   * A key that is no value of its columns' types names no row, like any other that is not there.
   */
  Optional<Row> read(HttpServletRequest request, Sprunje<?> source, List<String> fields) {
    SprunjeRequest one =
        SprunjeRequest.create()
            .where(Condition.keys(List.of(key)))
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
      return Optional.empty();
    }
  }
}
