package io.sprunje.request;

import org.jspecify.annotations.Nullable;

/** Which of the sorted rows a request wants. */
public sealed interface Window {
  /** As a size: the table's default size. */
  int DEFAULT_SIZE = 0;

  /** As a size: every row. */
  int ALL = -1;

  /** A number of rows, {@link #DEFAULT_SIZE} or {@link #ALL}. */
  int size();

  /** The same place, with another size. */
  default Window withSize(int size) {
    if (this instanceof Keyset keyset) {
      return new Keyset(keyset.cursor(), keyset.backward(), size);
    }
    return this instanceof Page page
        ? page(page.index(), size)
        : offset(((Offset) this).offset(), size);
  }

  /** Every row. */
  static Window all() {
    return new Page(0, ALL);
  }

  /** As {@link #offset}, where a limit of 0 means no rows, as in SQL. */
  static Window limit(long offset, int limit) {
    return limit == 0 ? offset(Long.MAX_VALUE, 1) : offset(offset, limit);
  }

  /** A page, counted from 0. A page past the end is empty. */
  static Window page(long index, int size) {
    return new Page(index, size);
  }

  /** The rows that follow a number of skipped ones. */
  static Window offset(long offset, int size) {
    return new Offset(offset, size);
  }

  /** The rows that follow a cursor, or the first rows if it is null. */
  static Window after(@Nullable String cursor, int size) {
    return new Keyset(cursor, false, size);
  }

  /** The rows that come before a cursor, or the last rows if it is null. */
  static Window before(@Nullable String cursor, int size) {
    return new Keyset(cursor, true, size);
  }

  /** See {@link Window#page}. */
  record Page(long index, int size) implements Window {
    /** Refuses negative numbers. */
    public Page {
      check(index, size);
    }
  }

  /** See {@link Window#offset}. */
  record Offset(long offset, int size) implements Window {
    /** Refuses negative numbers. */
    public Offset {
      check(offset, size);
    }
  }

  /** See {@link Window#after} and {@link Window#before}. */
  record Keyset(@Nullable String cursor, boolean backward, int size) implements Window {
    /** Refuses a negative size. */
    public Keyset {
      check(0, size);
    }
  }

  private static void check(long start, int size) {
    if (start < 0 || size < ALL) {
      throw new IllegalArgumentException(
          "A window cannot start at " + start + " and have the size " + size);
    }
  }
}
