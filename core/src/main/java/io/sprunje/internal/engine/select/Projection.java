package io.sprunje.internal.engine.select;

import io.sprunje.internal.model.Source;
import jakarta.persistence.criteria.Expression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sources that a statement selects, each once, and where each lands in a tuple. */
public final class Projection {
  private final List<Source> sources = new ArrayList<>();

  /** The positions of these sources in a tuple. */
  public int[] add(List<? extends Source> more) {
    return more.stream().mapToInt(this::add).toArray();
  }

  public int add(Source source) {
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return sources.indexOf(source);
  }

  public List<Expression<Object>> expressions(Frame frame) {
    return sources.stream().map(frame::expression).toList();
  }

  public @Nullable Object value(@Nullable Object[] tuple, int position) {
    Object value = tuple[position];
    return value == null ? null : sources.get(position).type().fromDatabase(value);
  }

  public List<@Nullable Object> values(@Nullable Object[] tuple, int[] positions) {
    @Nullable Object[] values = new Object[positions.length];
    for (int i = 0; i < positions.length; i++) {
      values[i] = value(tuple, positions[i]);
    }
    return Arrays.asList(values);
  }
}
