package io.sprunje.request;

import java.util.ArrayList;
import java.util.List;

/** One decoded name and value from a query string or form. A bare name has an empty value. */
public record Parameter(String name, String value) {
  /** The name up to its first bracket: {@code filters} in {@code filters[name][eq]}. */
  public String base() {
    int bracket = name.indexOf('[');
    return bracket < 0 ? name : name.substring(0, bracket);
  }

  /**
   * What the name holds in brackets: {@code name} and {@code eq} in {@code filters[name][eq]}.
   *
   * @throws BadValueException if the brackets do not pair up
   */
  public List<String> keys() {
    List<String> keys = new ArrayList<>();
    int at = base().length();
    while (at < name.length()) {
      int close = name.indexOf(']', at);
      if (name.charAt(at) != '[' || close < 0) {
        throw new BadValueException(
            Problem.Cause.MALFORMED, "The brackets in this name do not pair up.", List.of());
      }
      keys.add(name.substring(at + 1, close));
      at = close + 1;
    }
    return keys;
  }
}
