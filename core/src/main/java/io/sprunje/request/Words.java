package io.sprunje.request;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the small vocabularies that parameters use. */
public final class Words {
  private static final Set<String> TRUE = Set.of("true", "t", "yes", "y", "on", "1");
  private static final Set<String> FALSE = Set.of("false", "f", "no", "n", "off", "0");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");

  private Words() {}

  /**
   * The choice that the text spells, in any case.
   *
   * @param noun what a choice is called in the message, such as "direction"
   * @throws BadValueException if it spells none
   */
  public static String oneOf(String text, String noun, List<String> choices) {
    String word = text.strip();
    if (choices.contains(word)) {
      return word;
    }
    return choices.stream()
        .filter(word::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () ->
                new BadValueException(
                    Problem.Cause.NOT_A_CHOICE,
                    "%s is not a known %s. Use one of: %s."
                        .formatted(Problem.quote(text), noun, String.join(", ", choices)),
                    choices));
  }

  /**
   * Reads true/false, t/f, yes/no, y/n, on/off or 1/0, in any case.
   *
   * @throws BadValueException for any other text
   */
  public static boolean flag(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (!TRUE.contains(word) && !FALSE.contains(word)) {
      throw new BadValueException(
          Problem.Cause.NOT_A_CHOICE,
          Problem.quote(text)
              + " is neither true nor false. Use true/false, yes/no, on/off or 1/0.",
          List.of("true", "false"));
    }
    return TRUE.contains(word);
  }

  /**
   * Reads a whole number of 0 or more. One too large for a {@code long} reads as the largest.
   *
   * @throws BadValueException for any other text
   */
  public static long natural(String text) {
    String digits = text.strip();
    if (!DIGITS.matcher(digits).matches()) {
      throw new BadValueException(
          Problem.Cause.NOT_A_NUMBER,
          Problem.quote(text) + " is not a whole number of 0 or more.",
          List.of());
    }
    try {
      return Long.parseLong(digits);
    } catch (NumberFormatException tooLarge) {
      return Long.MAX_VALUE;
    }
  }

  /**
   * As {@link #natural}, for a number of rows. One too large for an {@code int} reads as the
   * largest.
   */
  public static int size(String text) {
    return (int) Math.min(natural(text), Integer.MAX_VALUE);
  }

  /** The trimmed parts of a list that is joined by commas, without the empty ones. */
  public static List<String> list(String text) {
    return Stream.of(text.split(",", -1)).map(String::strip).filter(n -> !n.isEmpty()).toList();
  }

  /**
   * Refuses a number that is past a limit.
   *
   * @throws BadValueException naming the limit
   */
  public static void atMost(int most, long actual, String what) {
    if (actual > most) {
      throw new BadValueException(
          Problem.Cause.OVER_LIMIT,
          "There are too many " + what + ". The limit is " + most + ".",
          List.of(String.valueOf(most)));
    }
  }
}
