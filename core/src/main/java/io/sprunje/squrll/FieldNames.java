package io.sprunje.squrll;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A field whose name is more than one word is written in backticks, with any of its own doubled.
 */
final class FieldNames {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");
  private static final Pattern TICKED = Pattern.compile("`((?:[^`]++|``)++)`");

  private FieldNames() {}

  static String write(String field) {
    return WORD.matcher(field).matches() ? field : "`" + field.replace("`", "``") + "`";
  }

  /** The field that a whole token names, if it names one. */
  static Optional<String> read(String token) {
    Matcher ticked = TICKED.matcher(token);
    return ticked.matches()
        ? Optional.of(ticked.group(1).replace("``", "`"))
        : Optional.of(token).filter(WORD.asMatchPredicate());
  }

  /** Where a name in backticks ends, or the start itself if none begins there. */
  static int end(String text, int start) {
    Matcher ticked = TICKED.matcher(text).region(start, text.length());
    return ticked.lookingAt() ? ticked.end() : start;
  }
}
