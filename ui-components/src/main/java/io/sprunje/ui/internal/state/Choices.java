package io.sprunje.ui.internal.state;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.request.Condition;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.SprunjeRequest;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How a list of checkboxes says what is ticked, where a plain {@code [in]} cannot. */
public final class Choices {
  private static final String IN = "[in]";
  private static final String CODED = "[coded]";
  private static final String EMPTY = "[empty]";

  /** It gets into bookmarks, so it starts with its version. */
  private static final Pattern CODE = Pattern.compile("1\\.((?:\\p{XDigit}{2})++)");

  private Choices() {}

  /** A browser changes the line breaks in a form's values, so such a value goes as hex digits. */
  public static Parameter forForm(Parameter parameter) {
    String value = parameter.value();
    return parameter.name().endsWith(IN) && (value.contains("\n") || value.contains("\r"))
        ? new Parameter(
            coded(parameter.name()), "1." + HexFormat.of().formatHex(value.getBytes(UTF_8)))
        : parameter;
  }

  public static Parameter fromForm(Parameter parameter) {
    Matcher code = CODE.matcher(parameter.value());
    return parameter.name().endsWith(CODED) && code.matches()
        ? new Parameter(
            stem(parameter.name()) + IN, new String(HexFormat.of().parseHex(code.group(1)), UTF_8))
        : parameter;
  }

  /** The parameter of the box for "no value", among those of an {@code [in]}. */
  public static String noValue(String parameter) {
    return stem(parameter) + EMPTY;
  }

  /** As the API reads parameters, but that "no value" beside other values is one more of them. */
  public static SprunjeRequest parse(Parameters sent) {
    Parameters own = sent.without(Operators::isWaiting);
    List<String> both =
        own.all().stream()
            .filter(
                p ->
                    p.base().equals("filters")
                        && p.name().endsWith(EMPTY)
                        && p.value().equals("true"))
            .map(p -> stem(p.name()))
            .filter(stem -> own.has(stem + IN))
            .distinct()
            .toList();
    SprunjeRequest request =
        SprunjeRequest.parse(
            own.without(
                p ->
                    both.stream()
                        .anyMatch(
                            stem -> p.name().equals(stem + IN) || p.name().equals(stem + EMPTY))));
    for (String stem : both) {
      SprunjeRequest values = SprunjeRequest.parse(own.without(p -> !p.name().equals(stem + IN)));
      SprunjeRequest none = SprunjeRequest.parse(own.without(p -> !p.name().equals(stem + EMPTY)));
      request =
          request
              .where(
                  Condition.or(
                      new Condition.And(values.conditions()), new Condition.And(none.conditions())))
              .withProblems(values.problems())
              .withProblems(none.problems());
    }
    return request;
  }

  private static String coded(String parameter) {
    return stem(parameter) + CODED;
  }

  private static String stem(String parameter) {
    return parameter.substring(0, parameter.lastIndexOf('['));
  }
}
