package io.sprunje.result;

import io.sprunje.request.SprunjeRequest;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.schema.Total;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A table's answer to a request. Only Sprunje implements this. */
public interface SprunjeResult {
  /** The table that answered. */
  TableSchema schema();

  /** The request that was answered. */
  SprunjeRequest request();

  /** The fields that each row holds, in order. */
  List<FieldSchema> fields();

  /** The rows in scope, before filters; absent if the request skipped it. */
  OptionalLong count();

  /** The rows that pass the filters, before paging; absent if the request skipped it. */
  OptionalLong countFiltered();

  /** The rows. If the result {@linkplain #isStreamed() is streamed}, each call loads them all. */
  List<Row> rows();

  /**
   * Whether the rows are still in the database, because the request wants all of more than 10,000.
   * {@link #forEachRow} then reads them in flat memory, holding a connection while it does.
   */
  boolean isStreamed();

  /** Passes each row to a handler, in order. */
  void forEachRow(RowHandler handler) throws IOException;

  /** The options of each listable field, by name; empty if the request skipped them. */
  Map<String, Options> listable();

  /** The facets that were asked for, by field name. */
  Map<String, Facet> facets();

  /** The declared totals by field name; empty unless they were asked for. */
  Map<String, Map<Total, @Nullable Object>> totals();

  /** Where the page lies; absent if the request wants all rows. */
  Optional<Cursors> cursors();

  /** The zone that instants are shown in. */
  ZoneId zone();

  /** Takes rows one at a time. */
  @FunctionalInterface
  interface RowHandler {
    /** Takes the next row. */
    void accept(Row row) throws IOException;
  }
}
