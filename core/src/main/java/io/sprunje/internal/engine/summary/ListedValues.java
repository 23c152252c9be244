package io.sprunje.internal.engine.summary;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.engine.select.Frame;
import io.sprunje.internal.engine.select.Select;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.model.Use;
import io.sprunje.internal.plan.Check;
import io.sprunje.internal.plan.Criterion;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.work.UnitOfWork;
import jakarta.persistence.metamodel.EntityType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a listable field's distinct values, where possible without reading every row. */
record ListedValues(
    UnitOfWork work, DeclaredTable table, Criterion criterion, DeclaredField column) {
  /** Past this many values, one statement for the rest is cheaper than a statement for each. */
  private static final int MOST_HOPS = 16;

  List<Object> list(List<Check> checks, long offset, long limit) {
    Source source = column.requireSource();
    Storage storage = work.storage(table.entity(), source);
    // A loose collation would hop over values that differ only in case.
    boolean hop =
        column.is(Use.INDEXED)
            && storage.exact().isEmpty()
            && storage.isFaithful()
            && !storage.isSingle()
            && checks.isEmpty()
            && offset == 0
            && criterion.equals(Criterion.ALWAYS);
    List<Object> values = new ArrayList<>();
    if (hop && hop(source, limit, values)) {
      return values;
    }
    DistinctValues rest = distinct(source);
    checks.forEach(rest::only);
    rest.only(above(values));
    values.addAll(rest.list(offset, limit - values.size()));
    return values;
  }

  /** Adds the first values, and tells whether those are all that are wanted. */
  private boolean hop(Source source, long limit, List<Object> values) {
    while (values.size() < Math.min(MOST_HOPS, limit)) {
      Frame frame = Select.from(work, table, Criterion.ALWAYS);
      frame.restrict(source, above(values));
      frame.statement.ascending(List.of(frame.expression(source)));
      List<@Nullable Object[]> next =
          frame.statement.cacheable().select(List.of(frame.selected(source))).list(0, 1);
      // A stray value is selected as null, and is no place to hop from.
      Object value = next.isEmpty() ? null : frame.storage(source).read(next.get(0)[0]);
      if (value == null) {
        return next.isEmpty();
      }
      values.add(value);
    }
    return values.size() == limit;
  }

  private static Check above(List<Object> values) {
    return values.isEmpty()
        ? Check.Range.PRESENT
        : new Check.Range(new Check.Bound(values.get(values.size() - 1), false), null);
  }

  /**
   * Behind a to-one relation, it asks which of the related rows, usually few, some row refers to.
   */
  private DistinctValues distinct(Source source) {
    List<AttributePath.Step> steps =
        source instanceof Source.Stored stored && !stored.toMany()
            ? stored.path().steps()
            : List.of();
    int split =
        steps.stream().map(AttributePath.Step::kind).toList().lastIndexOf(AttributePath.Kind.TO_ONE)
            + 1;
    List<AttributePath.Step> relation = steps.subList(0, split);
    AttributePath reference =
        split == 0 ? null : AttributePath.resolve(table.entity(), AttributePath.text(relation));
    if (reference == null || work.keyColumn(table.entity(), reference).isEmpty()) {
      return new DistinctValues(Select.from(work, table, criterion), source);
    }
    EntityType<?> target = (EntityType<?>) requireNonNull(reference.target());
    Frame related =
        Select.from(work, new DeclaredTable(table.name(), target, null), Criterion.ALWAYS);
    related.restrict(
        related.exists(
            table,
            row -> {
              row.scoped().restrict(criterion);
              row.restrict(row.builder().equal(row.reference(relation), related.root()));
            }));
    AttributePath rest =
        AttributePath.resolve(target, AttributePath.text(steps.subList(split, steps.size())));
    return new DistinctValues(related, new Source.Stored(rest, source.type()));
  }
}
