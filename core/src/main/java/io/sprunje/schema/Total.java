package io.sprunje.schema;

import java.util.Locale;

/** An aggregate over all filtered rows. Nulls are left out. */
public enum Total {
  /** The sum; 0 over no rows. */
  SUM,
  /** The average, to 16 significant digits; null over no rows. */
  AVG,
  /** The minimum; null over no rows. */
  MIN,
  /** The maximum; null over no rows. */
  MAX;

  /** The name in lower case, as in a reply. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
