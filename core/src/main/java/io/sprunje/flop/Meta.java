package io.sprunje.flop;

import io.sprunje.request.Window;
import io.sprunje.result.Cursors;
import org.jspecify.annotations.Nullable;

/**
 * Where a page lies, for building links. Pages count from 1. With cursors, the totals, pages and
 * offsets are null; without them, the cursors are.
 */
public record Meta(
    @Nullable Long currentOffset,
    @Nullable Long currentPage,
    boolean hasNextPage,
    boolean hasPreviousPage,
    @Nullable Long nextOffset,
    @Nullable Long nextPage,
    int pageSize,
    @Nullable Long previousOffset,
    @Nullable Long previousPage,
    @Nullable Long totalCount,
    @Nullable Long totalPages,
    @Nullable String startCursor,
    @Nullable String endCursor) {

  /** Far past any table, and small enough that no sum here overflows. */
  private static final long FAR = Long.MAX_VALUE / 4;

  static Meta of(Cursors cursors, int size) {
    return new Meta(
        null,
        null,
        cursors.hasNext(),
        cursors.hasPrevious(),
        null,
        null,
        size,
        null,
        null,
        null,
        null,
        cursors.first(),
        cursors.last());
  }

  static Meta counted(Window window, long total) {
    int size = window.size();
    long pages = (total + size - 1) / size;
    long offset;
    long page;
    if (window instanceof Window.Page numbered) {
      page = Math.min(numbered.index(), FAR / size) + 1;
      offset = (page - 1) * size;
    } else {
      offset = Math.min(((Window.Offset) window).offset(), FAR);
      // An offset between two pages counts as the later one.
      page = Math.max(1, Math.min((offset + size - 1) / size + 1, pages));
    }
    boolean hasNext = offset + size < total;
    return new Meta(
        offset,
        page,
        hasNext,
        offset > 0,
        hasNext ? offset + size : null,
        hasNext ? Math.min(page + 1, pages) : null,
        size,
        offset > 0 ? Math.max(0, offset - size) : null,
        page > 1 ? page - 1 : null,
        total,
        pages,
        null,
        null);
  }
}
