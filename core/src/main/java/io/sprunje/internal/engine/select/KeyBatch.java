package io.sprunje.internal.engine.select;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Table;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** As many primary keys as one statement can ask for. */
public record KeyBatch(Table table, Set<List<@Nullable Object>> keys) {
  /** Half of the parameters that PostgreSQL takes, which leaves room for the filters. */
  private static final int PARAMETERS = 30_000;

  public static List<KeyBatch> of(Table table, Collection<List<@Nullable Object>> keys) {
    List<List<@Nullable Object>> all = List.copyOf(new LinkedHashSet<>(keys));
    int size = PARAMETERS / table.key().size();
    return IntStream.iterate(0, start -> start < all.size(), start -> start + size)
        .mapToObj(
            start ->
                new KeyBatch(
                    table,
                    new LinkedHashSet<>(all.subList(start, Math.min(all.size(), start + size)))))
        .toList();
  }

  /**
   * The rows with these keys. JPA has no IN over several columns, so for a composite key it is each
   * part in its own list, which may let in other rows too.
   */
  public Criterion criterion() {
    List<Criterion> parts = new ArrayList<>();
    for (Source source : table.key()) {
      int part = parts.size();
      List<Object> values =
          keys.stream().map(key -> requireNonNull(key.get(part))).distinct().toList();
      parts.add(new Criterion.Test(source, new Check.OneOf(values)));
    }
    return Criterion.all(parts);
  }
}
