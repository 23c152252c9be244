package io.sprunje.internal.model;

/** What has been declared of a field. */
public enum Use {
  /** Rows hold it. */
  OUTPUT,
  /** Only {@code applyTransformations} sees it. */
  INPUT,
  SORT,
  FILTER,
  EXACT,
  SEARCH,
  LIST,
  INDEXED,
  LABEL,
  WRITE,
  REQUIRED
}
