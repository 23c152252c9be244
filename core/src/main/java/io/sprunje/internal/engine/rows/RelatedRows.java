package io.sprunje.internal.engine.rows;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.KeyBatch;
import io.sprunje.internal.engine.select.Ordering;
import io.sprunje.internal.engine.select.Projection;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Limit;
import io.sprunje.result.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads the relations of one reply: a statement for each relation, however many rows have it. */
public final class RelatedRows {
  private final UnitOfWork work;
  private long total;

  public RelatedRows(UnitOfWork work) {
    this.work = work;
  }

  public List<Row> attach(Plan plan, List<Row> rows) {
    return plan.nested().isEmpty()
        ? rows
        : attach(plan, rows, Collections.nCopies(rows.size(), 1L));
  }

  /**
   * Gives each row its related rows.
   *
   * @param copies how often each row will appear in the reply, which is what the limit is about
   */
  private List<Row> attach(Plan plan, List<Row> rows, List<Long> copies) {
    Map<List<@Nullable Object>, Long> copiesByKey = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      copiesByKey.merge(((TupleRow) rows.get(i)).identity(), copies.get(i), Long::sum);
    }
    Map<String, Map<List<@Nullable Object>, List<Row>>> loaded = new LinkedHashMap<>();
    plan.nested().forEach(nested -> loaded.put(nested.alias(), load(plan, nested, copiesByKey)));
    List<Row> whole = new ArrayList<>(rows.size());
    for (Row each : rows) {
      TupleRow row = (TupleRow) each;
      Map<String, List<Row>> related = new LinkedHashMap<>(2 * loaded.size());
      loaded.forEach(
          (alias, byParent) ->
              related.put(alias, List.copyOf(byParent.getOrDefault(row.identity(), List.of()))));
      whole.add(row.withRelated(related));
    }
    return Collections.unmodifiableList(whole);
  }

  private Map<List<@Nullable Object>, List<Row>> load(
      Plan plan, Plan.Nested nested, Map<List<@Nullable Object>, Long> copiesByKey) {
    RowReader reader = new RowReader(work, nested.plan(), false);
    Projection parentKey = new Projection(work, plan.table());
    int[] positions = parentKey.addExact(plan.table().key());
    List<@Nullable Object[]> tuples = new ArrayList<>();
    List<List<@Nullable Object>> parents = new ArrayList<>();
    List<Long> copies = new ArrayList<>();
    for (Criterion batch : KeyBatch.criteria(work, plan.table(), copiesByKey.keySet())) {
      Set<List<?>> pairs = new HashSet<>();
      for (@Nullable Object[] tuple : tuples(plan, nested, reader, parentKey, batch)) {
        List<@Nullable Object> parent =
            parentKey.values(Arrays.copyOfRange(tuple, reader.width(), tuple.length), positions);
        // A path through several collections can reach one row twice.
        if (pairs.add(List.of(parent, reader.identity(tuple)))) {
          long times = requireNonNull(copiesByKey.get(parent));
          total += times;
          check(plan, total);
          tuples.add(tuple);
          parents.add(parent);
          copies.add(times);
        }
      }
    }
    List<Row> rows = attach(nested.plan(), reader.rows(tuples), copies);
    Map<List<@Nullable Object>, List<Row>> byParent = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      byParent.computeIfAbsent(parents.get(i), key -> new ArrayList<>()).add(rows.get(i));
    }
    return byParent;
  }

  private List<@Nullable Object[]> tuples(
      Plan plan, Plan.Nested nested, RowReader reader, Projection parentKey, Criterion batch) {
    Frame parent = Select.from(work, plan.table(), batch);
    Frame child = parent.child(nested.association(), nested.plan().table());
    child.restrict(nested.plan().criterion());
    new Ordering(child, nested.plan().order()).apply();

    List<@Nullable Object[]> tuples =
        reader
            .select(child, parentKey.expressions(parent))
            .held(0, plan.settings().get(Limit.RELATED_ROWS) + 1L);
    check(plan, tuples.size());
    return tuples;
  }

  private static void check(Plan plan, long rows) {
    try {
      plan.settings().check(Limit.RELATED_ROWS, rows, "related rows");
    } catch (BadValueException e) {
      throw new BadRequestException(e.at(plan.request().parameterName("include")));
    }
  }
}
