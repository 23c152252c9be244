package io.sprunje.request;

import java.util.List;

/**
 * One mistake in a request.
 *
 * @param parameter where it is, by the name that the client used
 * @param cause its kind, for code that words or translates messages itself
 * @param message the fault and its fix in English, safe to send to the client as text
 * @param choices the valid choices, the possible readings, or the limit; may be empty
 */
public record Problem(String parameter, Cause cause, String message, List<String> choices) {
  /** A reply must stay small, however many mistakes a large body holds. */
  static final int MOST_LISTED = 20;

  private static final int QUOTED_LENGTH = 40;

  /** Copies the choices. */
  public Problem {
    choices = List.copyOf(choices);
  }

  /** A problem with no choices to offer. */
  public Problem(String parameter, Cause cause, String message) {
    this(parameter, cause, message, List.of());
  }

  static Problem summary(int omitted) {
    return new Problem(
        "",
        Cause.OVER_LIMIT,
        omitted == 1 ? "There is 1 more mistake." : "There are " + omitted + " more mistakes.",
        List.of(String.valueOf(MOST_LISTED), String.valueOf(omitted)));
  }

  /**
   * How many mistakes this entry stands in for. A list of over 20 is cut there, and ends with one
   * entry that has an empty parameter and counts the rest. For every other entry this is 0.
   */
  public int omitted() {
    boolean isSummary = parameter.isEmpty() && cause == Cause.OVER_LIMIT && choices.size() == 2;
    return isSummary ? Words.size(choices.get(1)) : 0;
  }

  /**
   * Marks a client's text for use in a message: shortened, and in the quotation marks that keep it
   * out of {@link BadRequestException#getMessage()}.
   */
  public static String quote(String text) {
    boolean tooLong = text.codePointCount(0, text.length()) > QUOTED_LENGTH;
    return "“"
        + (tooLong ? text.substring(0, text.offsetByCodePoints(0, QUOTED_LENGTH)) + "…" : text)
        + "”";
  }

  /** The kinds of mistake. Later releases may add more. */
  public enum Cause {
    /** The parameter or its value has the wrong form. */
    MALFORMED,
    /** The field does not exist, or does not allow this use. */
    UNKNOWN_FIELD,
    /** The value is none of the choices. */
    NOT_A_CHOICE,
    /** The value cannot be read as a number. */
    NOT_A_NUMBER,
    /** The field holds whole numbers only. */
    NOT_WHOLE,
    /** The value cannot be read as a date or time. */
    NOT_A_DATE,
    /** The field cannot hold the value. */
    OUT_OF_RANGE,
    /** The value has two readings, which are the choices. */
    AMBIGUOUS,
    /** The request is past a limit, which is the one choice. */
    OVER_LIMIT,
    /** The parameter cannot be used beside another. */
    CONFLICT,
    /** The cursor is damaged, or belongs to another table or sort. */
    BAD_CURSOR,
    /** The application refused the value in its own words. */
    REFUSED
  }
}
