package io.sprunje.internal.engine.select;

import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import io.sprunje.internal.storage.Place;
import io.sprunje.internal.storage.Storage;
import io.sprunje.internal.value.StoredText;
import io.sprunje.internal.work.UnitOfWork;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a statement selects of a table, each thing once, and where each lands in a tuple. */
public final class Projection {
  private final UnitOfWork work;
  private final DeclaredTable table;
  private final List<Item> items = new ArrayList<>();

  /**
   * A source's value, its exact place, or the {@linkplain Storage#stray text} that follows its
   * value.
   */
  private record Item(Source source, Storage storage, @Nullable Place place, boolean stray) {}

  public Projection(UnitOfWork work, DeclaredTable table) {
    this.work = work;
    this.table = table;
  }

  /** The positions of these sources' values in a tuple. */
  public int[] add(List<? extends Source> more) {
    return more.stream().mapToInt(this::add).toArray();
  }

  public int add(Source source) {
    return add(source, false);
  }

  /** The positions of values that, sent back, find exactly the rows that they came from. */
  public int[] addExact(List<? extends Source> more) {
    return more.stream().mapToInt(source -> add(source, true)).toArray();
  }

  private int add(Source source, boolean exact) {
    Storage storage = work.storage(table.entity(), source);
    Place place = exact && !storage.isFaithful() ? storage.place().orElseThrow() : null;
    Item item = new Item(source, storage, place, false);
    boolean strays = place == null && storage.stray().isPresent();
    int position = 0;
    while (position < items.size()
        && !(items.get(position).source().equals(source)
            && Objects.equals(items.get(position).place(), place))) {
      position++;
    }
    if (position == items.size()) {
      items.addAll(strays ? List.of(item, new Item(source, storage, null, true)) : List.of(item));
    }
    // The stray text's position stands for the exact value: that text, or else the value before it.
    return exact && strays ? position + 1 : position;
  }

  public int size() {
    return items.size();
  }

  public List<Expression<Object>> expressions(Frame frame) {
    return items.stream().map(item -> expression(frame, item)).toList();
  }

  private static Expression<Object> expression(Frame frame, Item item) {
    if (item.stray()) {
      return frame.statement.within(item.storage().stray(), frame.expression(item.source()));
    }
    Place place = item.place();
    return place == null
        ? frame.selected(item.source())
        : frame.statement.within(place.selected(), frame.sorted(item.source()));
  }

  public @Nullable Object value(@Nullable Object[] tuple, int position) {
    Item item = items.get(position);
    Place place = item.place();
    Object raw = tuple[position];
    if (item.stray()) {
      return raw == null
          ? item.storage().read(tuple[position - 1])
          : new StoredText(raw.toString());
    } else if (place == null) {
      return item.storage().readAt(tuple, position);
    }
    return raw == null ? null : place.read(raw);
  }

  public List<@Nullable Object> values(@Nullable Object[] tuple, int[] positions) {
    @Nullable Object[] values = new Object[positions.length];
    for (int i = 0; i < positions.length; i++) {
      values[i] = value(tuple, positions[i]);
    }
    return Arrays.asList(values);
  }
}
