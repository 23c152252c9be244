package io.sprunje.internal.engine;

import io.sprunje.internal.engine.rows.AllRows;
import io.sprunje.internal.engine.rows.DistinctRows;
import io.sprunje.internal.engine.rows.Page;
import io.sprunje.internal.engine.rows.RelatedRows;
import io.sprunje.internal.engine.select.RefusedStatement;
import io.sprunje.internal.engine.select.RelatedSearch;
import io.sprunje.internal.engine.summary.Aggregates;
import io.sprunje.internal.engine.summary.Lists;
import io.sprunje.internal.engine.summary.Summary;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.plan.Slice;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.work.LargeReplies;
import io.sprunje.internal.work.Tally;
import io.sprunje.internal.work.Transactions;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.Limit;
import io.sprunje.request.OptionRequest;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Cursors;
import io.sprunje.result.Option;
import io.sprunje.result.Options;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import jakarta.persistence.EntityManager;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a plan, with as few statements as it allows. */
public final class Engine {
  private final UnitOfWork work;
  private final Plan plan;

  /** Does a task with an engine that runs on the application's manager. */
  public static <V> V on(EntityManager manager, Plan plan, Tally tally, Function<Engine, V> task) {
    try {
      return UnitOfWork.on(
          manager,
          plan.settings(),
          tally,
          work -> task.apply(new Engine(work, RelatedSearch.first(work, plan))));
    } catch (RefusedStatement e) {
      throw e.in(plan.request());
    }
  }

  private Engine(UnitOfWork work, Plan plan) {
    this.work = work;
    this.plan = plan;
  }

  public SprunjeResult run() {
    if (plan.request().distinct()) {
      return result(DistinctRows.load(work, plan), null, Optional.empty(), OptionalLong.empty());
    }
    if (!plan.slice().unbounded()) {
      Page page = Page.load(work, plan);
      return result(page.rows(), null, Optional.of(page.cursors()), page.countFiltered());
    }
    long filtered = count();
    long wanted = Math.max(0, filtered - plan.slice().offset());
    plan.checkRowCount(wanted);

    boolean streamed = wanted > LargeReplies.FEW_ROWS && plan.nested().isEmpty();
    return result(
        streamed ? List.of() : AllRows.load(work, plan, wanted),
        streamed ? new AllRows(work, plan) : null,
        Optional.empty(),
        OptionalLong.of(filtered));
  }

  /** The number of rows that pass the filters. */
  public long count() {
    return dispensable(() -> new Aggregates(work, plan.table()).count(plan.criterion()));
  }

  /** Runs a plan that was made for this request of a dropdown. */
  public Options options(OptionRequest request) {
    DeclaredField column = plan.output().get(0);
    Slice slice = plan.slice();
    if (request.field().isPresent()) {
      int size = slice.unbounded() ? plan.settings().get(Limit.OPTIONS) : slice.size();
      return new Lists(work, plan, plan.criterion())
          .options(column, request.text(), request.values(), slice.offset(), size);
    }
    SprunjeResult result = run();
    return new Options(
        result.rows().stream()
            .map(row -> new Option(row.key(), Texts.orEmpty(row.get(column.name()), plan.zone())))
            .toList(),
        result.cursors().filter(Cursors::hasNext).isPresent());
  }

  /** The options of every listable field, among all rows in scope. */
  public Map<String, Options> listable() {
    Lists lists = new Lists(work, plan, plan.bounds());
    return dispensable(() -> byName(plan.table().columns(Use.LIST), lists::options));
  }

  private SprunjeResult result(
      List<Row> rows, @Nullable AllRows streamed, Optional<Cursors> cursors, OptionalLong known) {
    SprunjeRequest request = plan.request();
    boolean extras = !request.format().isExport();
    Summary summary = extras ? dispensable(() -> Summary.of(work, plan, known)) : Summary.NONE;
    return new Answer(
        plan,
        new RelatedRows(work).attach(plan, rows),
        streamed,
        cursors,
        summary.count(),
        summary.countFiltered(),
        extras && request.listable() ? listable() : Map.of(),
        summary.facets(),
        summary.totals(),
        Answer.AS_READ);
  }

  /** If this takes too long, a page goes on to ask for its rows alone. */
  private <V> V dispensable(Supplier<V> summary) {
    return plan.matching().audience().hasControls()
        ? Transactions.recoverably(work, summary)
        : summary.get();
  }

  private static <V> Map<String, V> byName(
      List<DeclaredField> columns, Function<DeclaredField, V> value) {
    Map<String, V> map = new LinkedHashMap<>();
    columns.forEach(column -> map.put(column.name(), value.apply(column)));
    return Collections.unmodifiableMap(map);
  }
}
