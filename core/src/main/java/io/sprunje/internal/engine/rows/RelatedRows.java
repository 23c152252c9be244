package io.sprunje.internal.engine.rows;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.KeyBatch;
import io.sprunje.internal.engine.select.Ordering;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Plan;
import io.sprunje.internal.work.UnitOfWork;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Limit;
import io.sprunje.result.Row;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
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
      copiesByKey.merge(rows.get(i).keyParts(), copies.get(i), Long::sum);
    }
    Map<String, Map<List<@Nullable Object>, List<Row>>> loaded = new LinkedHashMap<>();
    plan.nested().forEach(nested -> loaded.put(nested.alias(), load(plan, nested, copiesByKey)));
    List<Row> whole = new ArrayList<>(rows.size());
    for (Row row : rows) {
      Map<String, List<Row>> related = new LinkedHashMap<>();
      loaded.forEach(
          (alias, byParent) ->
              related.put(alias, List.copyOf(byParent.getOrDefault(row.keyParts(), List.of()))));
      whole.add(((TupleRow) row).withRelated(related));
    }
    return Collections.unmodifiableList(whole);
  }

  private Map<List<@Nullable Object>, List<Row>> load(
      Plan plan, Plan.Nested nested, Map<List<@Nullable Object>, Long> copiesByKey) {
    RowReader reader = new RowReader(nested.plan());
    List<@Nullable Object[]> tuples = new ArrayList<>();
    List<List<@Nullable Object>> parents = new ArrayList<>();
    List<Long> copies = new ArrayList<>();
    for (KeyBatch batch : KeyBatch.of(plan.table(), copiesByKey.keySet())) {
      Set<List<?>> pairs = new HashSet<>();
      for (@Nullable Object[] tuple : tuples(plan, nested, reader, batch)) {
        List<@Nullable Object> parent = parentKey(plan.table(), tuple);
        // A path through several collections can reach one row twice.
        if (batch.keys().contains(parent) && pairs.add(List.of(parent, reader.key(tuple)))) {
          long times = requireNonNull(copiesByKey.get(parent));
          total += times;
          check(plan, total);
          tuples.add(tuple);
          parents.add(parent);
          copies.add(times);
        }
      }
    }
    List<Row> rows = attach(nested.plan(), reader.rows(work, tuples), copies);
    Map<List<@Nullable Object>, List<Row>> byParent = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      byParent.computeIfAbsent(parents.get(i), key -> new ArrayList<>()).add(rows.get(i));
    }
    return byParent;
  }

  private List<@Nullable Object[]> tuples(
      Plan plan, Plan.Nested nested, RowReader reader, KeyBatch batch) {
    Frame parent = Select.from(work, plan.table(), batch.criterion());
    Frame child = parent.child(nested.association(), nested.plan().table());
    child.restrict(nested.plan().criterion());
    new Ordering(child, nested.plan().order()).apply();
    List<Expression<Object>> parentKey =
        plan.table().key().stream().map(parent::expression).toList();
    List<@Nullable Object[]> tuples =
        reader.select(child, parentKey).list(0, plan.settings().get(Limit.RELATED_ROWS) + 1L);
    check(plan, tuples.size());
    return tuples;
  }

  private static List<@Nullable Object> parentKey(Table table, @Nullable Object[] tuple) {
    List<@Nullable Object> key = new ArrayList<>();
    int first = tuple.length - table.key().size();
    table
        .key()
        .forEach(
            part -> key.add(part.type().fromDatabase(requireNonNull(tuple[first + key.size()]))));
    return key;
  }

  private static void check(Plan plan, long rows) {
    try {
      plan.settings().check(Limit.RELATED_ROWS, rows, "related rows");
    } catch (BadValueException e) {
      throw new BadRequestException(e.at(plan.request().parameterName("include")));
    }
  }
}
