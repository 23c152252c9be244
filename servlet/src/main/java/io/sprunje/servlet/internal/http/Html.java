package io.sprunje.servlet.internal.http;

import io.sprunje.internal.value.Texts;
import java.time.ZoneId;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes values safe for clients that insert them as HTML. */
public final class Html {
  private Html() {}

  public static String escape(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
        return replaced(text);
      }
    }
    return text;
  }

  private static String replaced(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** A value with all of its text escaped, and its numbers, booleans and structure kept. */
  public static @Nullable Object escapeWithin(@Nullable Object value, ZoneId zone) {
    if (value == null || value instanceof Number || value instanceof Boolean) {
      return value;
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(item -> escapeWithin(item, zone)).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> escaped = new LinkedHashMap<>();
      map.forEach((key, item) -> escaped.put(key, escapeWithin(item, zone)));
      return escaped;
    }
    return escape(Texts.of(value, zone));
  }
}
