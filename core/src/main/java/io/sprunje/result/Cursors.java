package io.sprunje.result;

import org.jspecify.annotations.Nullable;

/**
 * Where a page lies in its order. A cursor holds a row's sort values and key, encoded but not
 * encrypted, and needs no state on the server.
 *
 * @param first the cursor of the page's first row; null if the page is empty, or its table has no
 *     key
 * @param last the cursor of the page's last row; null if the page is empty, or its table has no key
 * @param hasPrevious whether rows come before the page
 * @param hasNext whether rows follow the page
 */
public record Cursors(
    @Nullable String first, @Nullable String last, boolean hasPrevious, boolean hasNext) {
  /** The value for {@code after} that gives the next page, or null at the end. */
  public @Nullable String next() {
    return hasNext ? last : null;
  }

  /** The value for {@code before} that gives the previous page, or null at the start. */
  public @Nullable String previous() {
    return hasPrevious ? first : null;
  }
}
