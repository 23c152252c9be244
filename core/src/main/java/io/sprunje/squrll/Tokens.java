package io.sprunje.squrll;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import java.util.List;

/** The words, strings and parentheses of a filter expression, read one at a time. */
final class Tokens {
  private final String text;
  private int at;

  /**
   * One token.
   *
   * @param text a string's content, or else what was written; empty at the end
   * @param start its index in the expression
   */
  record Token(String text, boolean quoted, int start) {
    boolean is(String word) {
      return !quoted && text.equalsIgnoreCase(word);
    }
  }

  Tokens(String text) {
    this.text = text;
  }

  /** Takes the next token if it is this word. */
  boolean take(String word) {
    int before = at;
    boolean found = next().is(word);
    at = found ? at : before;
    return found;
  }

  Token next() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    int start = at;
    if (at < text.length() && text.charAt(at) == '"') {
      return string();
    } else if (at < text.length() && isMark(text.charAt(at))) {
      at++;
    } else {
      at = FieldNames.end(text, at);
      while (at < text.length()
          && !isMark(text.charAt(at))
          && !Character.isWhitespace(text.charAt(at))) {
        at++;
      }
    }
    return new Token(text.substring(start, at), false, start);
  }

  private Token string() {
    int start = at++;
    StringBuilder content = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '"') {
      if (text.charAt(at) == '\\') {
        at++;
        if (at == text.length() || "\"\\".indexOf(text.charAt(at)) < 0) {
          throw error(
              at - 1, "a backslash must be followed by a quotation mark or another backslash");
        }
      }
      content.append(text.charAt(at++));
    }
    if (at == text.length()) {
      throw error(start, "this string is not closed");
    }
    at++;
    return new Token(content.toString(), true, start);
  }

  BadValueException unexpected(Token found, String expected) {
    return error(
        found.start(),
        "expected "
            + expected
            + ", but found "
            + (found.is("") ? "the end" : Problem.quote(found.text())));
  }

  BadValueException error(int index, String fault) {
    return new BadValueException(
        Problem.Cause.MALFORMED,
        "At position " + (text.codePointCount(0, index) + 1) + ": " + fault + ".",
        List.of());
  }

  private static boolean isMark(char c) {
    return c == '(' || c == ')' || c == '"';
  }
}
