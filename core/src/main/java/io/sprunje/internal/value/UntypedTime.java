package io.sprunje.internal.value;

import io.sprunje.schema.ValueKind;
import java.util.Optional;
import java.util.regex.Pattern;

/** A date or time that PostgreSQL has and Java lacks, in the text that a row shows for it. */
public record UntypedTime(String text) {
  private static final Pattern DATE = Pattern.compile("-?infinity|\\d{4}-[-+\\d :.]{5,40} BC");

  /** What a client has sent, if it is such a value of a kind. */
  public static Optional<Object> of(ValueKind kind, Object sent) {
    return sent instanceof String text
            && (kind == ValueKind.TIME
                ? text.equals("24:00:00")
                : kind.hasDate() && DATE.matcher(text).matches())
        ? Optional.of(new UntypedTime(text))
        : Optional.empty();
  }
}
