package io.sprunje.request;

/**
 * How a search, a dropdown and a test for a part of a text compare. Exact tests are not affected.
 */
public enum TextMatch {
  /** Only case is ignored. */
  STRICT,
  /**
   * Also ignored are marks on Latin letters, the form of quotes and dashes, and how much white
   * space stands between words; and ß is ss. So {@code sao paulo} finds São Paulo.
   */
  LOOSE
}
