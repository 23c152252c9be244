package io.sprunje.internal.engine.select;

import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.plan.Keys;
import io.sprunje.internal.value.StoredText;
import io.sprunje.internal.work.UnitOfWork;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** As many primary keys, in their exact form, as one statement can ask for. */
public final class KeyBatch {
  /** Under half of the parameters that PostgreSQL takes, which leaves room for the filters. */
  private static final int PARAMETERS = 30_000;

  /** Databases plan a long list quickly, and a long "or" slowly. */
  private static final int ALTERNATIVES = 500;

  private final DeclaredTable table;

  /** JPA has no IN over several columns, so the last parts are listed under all the others. */
  private final Map<List<Object>, List<Object>> lastParts = new LinkedHashMap<>();

  private int parameters;
  private int alternatives;

  private KeyBatch(DeclaredTable table) {
    this.table = table;
  }

  /** Criteria that, one statement each, find exactly the rows with these keys. */
  public static List<Criterion> criteria(
      UnitOfWork work, DeclaredTable table, Collection<List<@Nullable Object>> keys) {
    boolean asText =
        table.key().size() == 1
            && work.storage(table.entity(), table.key().get(0)).isPlainlyWritten();
    long most = Math.min(PARAMETERS, work.database().capacity().listed() * (asText ? 10L : 1L));
    List<Criterion> criteria = new ArrayList<>();
    KeyBatch batch = new KeyBatch(table);
    for (List<@Nullable Object> key : new LinkedHashSet<>(keys)) {
      if (batch.parameters >= most || batch.alternatives >= ALTERNATIVES) {
        criteria.add(batch.criterion());
        batch = new KeyBatch(table);
      }
      batch.add(List.copyOf(key));
    }
    if (!keys.isEmpty()) {
      criteria.add(batch.criterion());
    }
    return criteria;
  }

  private void add(List<Object> key) {
    List<Object> first = key.subList(0, key.size() - 1);
    Object last = key.get(key.size() - 1);
    List<Object> listed = lastParts.computeIfAbsent(first, absent -> new ArrayList<>());
    parameters += listed.isEmpty() ? key.size() : 1;
    alternatives += listed.isEmpty() || last instanceof StoredText ? 1 : 0;
    listed.add(last);
  }

  private Criterion criterion() {
    List<Source> key = table.key();
    List<Criterion> any = new ArrayList<>();
    lastParts.forEach(
        (first, last) ->
            any.add(
                Criterion.all(
                    List.of(
                        Keys.equalTo(key, first),
                        new Criterion.Test(key.get(key.size() - 1), new Check.OneOf(last))))));
    return Criterion.any(any);
  }
}
