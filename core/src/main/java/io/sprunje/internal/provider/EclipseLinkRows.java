package io.sprunje.internal.provider;

import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.util.Spliterators;
import java.util.function.Consumer;
import org.eclipse.persistence.exceptions.DatabaseException;
import org.eclipse.persistence.internal.databaseaccess.DatabaseAccessor;
import org.eclipse.persistence.internal.databaseaccess.DatabasePlatform;
import org.eclipse.persistence.internal.helper.DatabaseField;
import org.eclipse.persistence.internal.queries.ReportItem;
import org.eclipse.persistence.internal.sessions.AbstractSession;
import org.eclipse.persistence.mappings.foundation.AbstractColumnMapping;
import org.eclipse.persistence.queries.Cursor;
import org.eclipse.persistence.queries.ReportQuery;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a cursor. Where they are plain values, it reads and converts each as EclipseLink
 * does, but without the record and the report that EclipseLink would build for each row.
 */
final class EclipseLinkRows extends Spliterators.AbstractSpliterator<Object> {
  private final Cursor cursor;
  private final Column @Nullable [] columns;

  private final DatabaseAccessor accessor;

  private record Column(int number, DatabaseField field, @Nullable AbstractColumnMapping mapping) {}

  EclipseLinkRows(Cursor cursor) {
    super(Long.MAX_VALUE, ORDERED);
    this.cursor = cursor;
    this.accessor = cursor.getAccessor();
    this.columns =
        cursor.getQuery() instanceof ReportQuery report
                && report.getItems().stream().allMatch(EclipseLinkRows::isPlain)
            ? report.getItems().stream()
                .map(
                    item ->
                        new Column(
                            item.getResultIndex() + 1,
                            cursor.getFields().get(item.getResultIndex()),
                            (AbstractColumnMapping) item.getMapping()))
                .toArray(Column[]::new)
            : null;
  }

  private static boolean isPlain(ReportItem item) {
    var value = item.getAttributeExpression();
    return value != null
        && !item.isConstructorItem()
        && item.getDescriptor() == null
        && !value.isClassTypeExpression()
        && (item.getMapping() == null
            || (item.getMapping().isAbstractColumnMapping() && !value.isFunctionExpression()));
  }

  @Override
  public boolean tryAdvance(Consumer<? super Object> action) {
    try {
      boolean more = columns == null ? cursor.hasNext() : cursor.getResultSet().next();
      if (more) {
        action.accept(columns == null ? cursor.next() : read(columns));
      }
      return more;
    } catch (SQLException e) {
      throw DatabaseException.sqlException(e);
    }
  }

  private @Nullable Object[] read(Column[] plain) throws SQLException {
    ResultSet rows = cursor.getResultSet();
    ResultSetMetaData about = rows.getMetaData();
    DatabasePlatform platform = accessor.getPlatform();
    AbstractSession session = cursor.getSession();
    @Nullable Object[] values = new Object[plain.length];
    for (int i = 0; i < plain.length; i++) {
      Column column = plain[i];
      Object raw =
          accessor.getObject(
              rows,
              column.field(),
              about,
              column.number(),
              platform,
              platform.shouldOptimizeDataConversion(),
              session);
      values[i] = column.mapping() == null ? raw : column.mapping().getObjectValue(raw, session);
    }
    return values;
  }
}
