package io.sprunje.ui.internal.filter;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The filter of one field.
 *
 * @param chooser the select beside the inputs, for an operator or a period; or the one that a flag
 *     is
 * @param inputs one, or the two ends of a range
 * @param choices the checkboxes, or the chooser's options
 * @param summary what the button that opens the checkboxes says
 * @param parameters the native parameters that it shows, and so replaces
 */
public record Control(
    Kind kind,
    String id,
    String heading,
    @Nullable Input chooser,
    List<Input> inputs,
    List<Choice> choices,
    String summary,
    List<String> parameters) {
  /** Half of 8 KB, as a browser sends the page's address again as the referrer. */
  private static final int ROOM_IN_A_URL = 3_500;

  /** What a filter is made of. */
  public enum Kind {
    TEXT,
    RANGE,
    FLAG,
    CHOICES
  }

  /**
   * One parameter's input.
   *
   * @param parameter its native name, where {@code name} is the one in the URL
   */
  public record Input(
      String id,
      String parameter,
      String name,
      String type,
      @Nullable String mode,
      String value,
      String label,
      @Nullable String placeholder,
      @Nullable String error) {}

  /** One option, with the number of rows that it would give if that is known. */
  public record Choice(
      String name, String value, String text, @Nullable String count, boolean chosen) {
    /** Fit for an id, so that the script keeps the focus on a checkbox when others come and go. */
    String key() {
      return (name.endsWith("[empty]") ? "no-" : "")
          + HexFormat.of().formatHex(value.getBytes(UTF_8));
    }
  }

  /** Whether ticking all its boxes would make a longer URL than containers take unless told to. */
  boolean isLong() {
    List<Parameter> all =
        choices.stream().map(choice -> new Parameter(choice.name(), choice.value())).toList();
    return new Parameters(all).encode().length() > ROOM_IN_A_URL;
  }

  /** What its label is for. */
  public Input input() {
    return inputs.get(0);
  }
}
