package io.sprunje.ui.internal.state;

import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import java.util.List;

/**
 * How a text filter says which test it makes. A form cannot rename its input, so it sends the
 * operator beside the text, as {@code filters[name][op]=starts&filters[name]=A}. That stays in the
 * URL only while it waits for a text.
 */
public final class Operators {
  /** Each native operator, where the empty one is "contains". The last two take no text. */
  public static final List<String> ALL =
      List.of("", "not", "eq", "not_in", "starts", "ends", "blank", "filled");

  private static final String OP = "[op]";

  private Operators() {}

  /** The parameter that carries the operator for a plain one such as {@code filters[name]}. */
  public static String chooser(String plain) {
    return plain + OP;
  }

  /** The native parameter that an operator makes of a text. */
  public static Parameter applied(String plain, String operator, String text) {
    return takesText(operator)
        ? new Parameter(operator.isEmpty() ? plain : plain + "[" + operator + "]", text)
        : new Parameter(plain + "[empty]", String.valueOf(operator.equals("blank")));
  }

  public static boolean takesText(String operator) {
    return !operator.equals("blank") && !operator.equals("filled");
  }

  static boolean isWaiting(Parameter parameter) {
    return parameter.name().endsWith("]" + OP) && ALL.contains(parameter.value());
  }

  static Parameters fromForm(Parameters sent) {
    Parameters own = sent;
    for (Parameter chosen : sent.all().stream().filter(Operators::isWaiting).toList()) {
      String plain = chosen.name().substring(0, chosen.name().length() - OP.length());
      String text = String.join("||", own.values(plain));
      if (!text.isBlank() || !takesText(chosen.value())) {
        // A phone's keyboard ends a word with a space, which only "contains" would overlook.
        Parameter applied = applied(plain, chosen.value(), text.strip());
        own =
            own.without(p -> p.name().equals(plain) || p.equals(chosen))
                .plus(applied.name(), applied.value());
      }
    }
    return own;
  }
}
