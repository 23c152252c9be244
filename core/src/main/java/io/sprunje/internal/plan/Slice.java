package io.sprunje.internal.plan;

import io.sprunje.request.Window;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an order that are wanted.
 *
 * @param size a number of rows, or {@link Window#ALL}
 * @param cursor the order's values in the row that the slice lies beyond
 * @param backward whether the slice is taken from the far end
 */
public record Slice(
    long offset, int size, @Nullable List<@Nullable Object> cursor, boolean backward) {
  public static final Slice EVERYTHING = new Slice(0, Window.ALL, null, false);

  public boolean unbounded() {
    return size == Window.ALL;
  }
}
