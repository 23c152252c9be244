package io.sprunje.servlet.internal.slashdb;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.DOMException;
import org.w3c.dom.Document;

/**
 * Names for elements, by SQL/XML's rule: a character that XML does not allow is written as its
 * code, so {@code Unit Price} is {@code Unit_x0020_Price}. For one thread.
 */
final class XmlNames {
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][\\w.-]*");

  private final Map<String, String> known = new HashMap<>();

  String of(String name) {
    return known.computeIfAbsent(name, XmlNames::escaped);
  }

  private static String escaped(String name) {
    if (PLAIN.matcher(name).matches()) {
      return name;
    }
    Document judge = document();
    StringBuilder escaped = new StringBuilder();
    for (int at = 0; at < name.length(); at = name.offsetByCodePoints(at, 1)) {
      int letter = name.codePointAt(at);
      boolean kept =
          letter != ':'
              && !name.startsWith("_x", at)
              && allows(judge, (at == 0 ? "" : "a") + Character.toString(letter));
      escaped.append(
          kept
              ? Character.toString(letter)
              : String.format(Locale.ROOT, letter > 0xffff ? "_x%06X_" : "_x%04X_", letter));
    }
    return escaped.toString();
  }

  /** The JDK has the letters of XML's fourth edition, which every parser takes. */
  private static boolean allows(Document judge, String name) {
    try {
      judge.createElement(name);
      return true;
    } catch (DOMException notAName) {
      return false;
    }
  }

  private static Document document() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }
}
