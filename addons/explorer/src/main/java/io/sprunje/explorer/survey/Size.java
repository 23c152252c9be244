package io.sprunje.explorer.survey;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Locale;

/** Roughly how many rows a table has. */
public record Size(long rows, Certainty certainty) {
  /** Of a view, which would have to be worked out in full. */
  public static final Size UNKNOWN = new Size(0, Certainty.NONE);

  /** What the number is worth. */
  public enum Certainty {
    COUNTED,
    ESTIMATED,
    AT_LEAST,
    NONE
  }

  /** Whether it is known to have no more than so many rows. */
  public boolean isAtMost(long most) {
    return certainty == Certainty.COUNTED && rows <= most;
  }

  /** For people; empty if nothing is known. An estimate has two digits. */
  public String text() {
    NumberFormat format = NumberFormat.getIntegerInstance(Locale.ENGLISH);
    return switch (certainty) {
      case COUNTED -> format.format(rows) + (rows == 1 ? " row" : " rows");
      case ESTIMATED ->
          "about " + format.format(BigDecimal.valueOf(rows).round(new MathContext(2))) + " rows";
      case AT_LEAST -> "over " + format.format(rows) + " rows";
      case NONE -> "";
    };
  }
}
