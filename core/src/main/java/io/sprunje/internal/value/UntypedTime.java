package io.sprunje.internal.value;

import io.sprunje.schema.ValueKind;
import java.util.Optional;
import java.util.regex.Pattern;

/** A date or time that a database has and Java lacks, in the text that a row shows for it. */
public record UntypedTime(String text) {
  private static final Pattern DATE =
      Pattern.compile(
          "-?infinity|\\d{4}-[-+\\d :.]{5,40} BC|\\d{4}-(00-\\d\\d|\\d\\d-00)( [\\d:.]{8,15})?");
  private static final Pattern TIME =
      Pattern.compile("(-\\d{2,3}|2[4-9]|[3-9]\\d|\\d{3})(:[0-5]\\d){2}(\\.\\d{1,6})?");

  /** What a client has sent, if it is such a value of a kind. */
  public static Optional<Object> of(ValueKind kind, Object sent) {
    return sent instanceof String text
            && (kind == ValueKind.TIME
                ? TIME.matcher(text).matches()
                : kind.hasDate() && DATE.matcher(text).matches())
        ? Optional.of(new UntypedTime(text))
        : Optional.empty();
  }
}
