package io.sprunje.ui.internal.work;

import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.change.ChangeRequest;
import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.format.Shown;
import io.sprunje.internal.work.Tally;
import io.sprunje.internal.work.Transactions;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.Format;
import io.sprunje.request.Limit;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import io.sprunje.ui.action.Selection;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.state.Ticks;
import io.sprunje.ui.internal.state.UrlState;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The rows that an action's handler gets. */
record SelectedRows(Layout layout, SprunjeRequest request, EntityManager entityManager, long count)
    implements Selection {
  private static final int CHANGES_AT_ONCE = 25;
  private static final int NAMED = 5;

  static SelectedRows of(Layout layout, UrlState state, Ticks ticks, EntityManager manager) {
    SprunjeRequest request =
        layout
            .request(
                ticks
                    .filtersIn(state)
                    .without(
                        p -> !UrlState.CONDITIONS.contains(p.base()) && !p.base().equals("sorts")))
            .where(ticks.condition())
            .withWindow(Window.all())
            .withListable(false);
    return new SelectedRows(
        layout,
        request,
        manager,
        layout.table().validate(manager, request, layout.page().settings()).count());
  }

  @Override
  public <K> List<K> keys(Class<K> type) {
    List<K> keys = new ArrayList<>();
    forEach(
        request.withFields(layout.schema().names(FieldSchema::output).subList(0, 1)),
        row -> {
          Object key = row.keyParts().size() == 1 ? row.keyParts().get(0) : row.key();
          if (!type.isInstance(key)) {
            throw new DeclarationException(
                "The keys of %s are of the class %s."
                    .formatted(layout.options().table, key.getClass().getName()));
          }
          keys.add(type.cast(key));
        });
    return keys;
  }

  @Override
  public Sprunje<?> table() {
    return layout.table();
  }

  /** In parts, as each flush looks at every entity that the manager holds. */
  @Override
  public void change(Function<Row, Change> change) {
    Settings settings = layout.page().settings();
    List<Change> changes = new ArrayList<>();
    forEach(request, row -> changes.add(change.apply(row)));
    int size = Math.min(CHANGES_AT_ONCE, settings.get(Limit.LIST_VALUES));
    UnitOfWork.on(
        entityManager,
        settings,
        new Tally(table().name(), settings),
        work ->
            Transactions.write(
                work,
                limit -> {
                  for (int start = 0; start < changes.size(); start += size) {
                    table()
                        .change(
                            entityManager,
                            new ChangeRequest(
                                changes.subList(start, Math.min(changes.size(), start + size)),
                                true),
                            settings);
                    entityManager.clear();
                  }
                  return changes;
                }));
  }

  @Override
  public HttpServletRequest httpRequest() {
    return layout.page().request();
  }

  /** What the first few rows are called. */
  List<String> names(UrlState state) {
    SprunjeResult first =
        table()
            .run(
                entityManager,
                request
                    .withWindow(Window.page(0, Math.min(NAMED, layout.largestSize())))
                    .withCount(false),
                layout.page().settings());
    return first.rows().stream()
        .map(row -> layout.nameOf(Shown.of(row), layout.shown(state), layout.formats(first.zone())))
        .toList();
  }

  /** As an export, which a table's largest page does not bound. */
  private void forEach(SprunjeRequest rows, SprunjeResult.RowHandler handler) {
    try {
      table()
          .run(entityManager, rows.withFormat(Format.CSV), layout.page().settings())
          .forEachRow(handler);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
