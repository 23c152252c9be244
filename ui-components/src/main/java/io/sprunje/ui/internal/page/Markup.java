package io.sprunje.ui.internal.page;

import io.sprunje.servlet.internal.http.Html;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes the markup that a page repeats hundreds of times, such as cells. A template would spend
 * longer on those than the database does. All text and every attribute's value is escaped.
 */
public final class Markup {
  private static final Pattern UNFIT_FOR_IDS = Pattern.compile("[^\\p{L}\\p{N}_-]");

  private final StringBuilder html = new StringBuilder();
  private boolean inTag;

  /** Any name or key as a part of an id. Different texts stay different. */
  public static String id(String text) {
    return UNFIT_FOR_IDS
        .matcher(text)
        .replaceAll(c -> "." + Integer.toHexString(c.group().codePointAt(0)) + ".");
  }

  public Markup open(String tag) {
    body().append('<').append(tag);
    inTag = true;
    return this;
  }

  /** Gives the element that has just been opened an attribute. Null and false leave it out. */
  public Markup with(String name, @Nullable Object value) {
    if (value instanceof Boolean present) {
      html.append(present ? " " + name : "");
    } else if (value != null) {
      html.append(' ').append(name).append("=\"").append(Html.escape(value.toString())).append('"');
    }
    return this;
  }

  public Markup text(String text) {
    body().append(Html.escape(text));
    return this;
  }

  public Markup close(String tag) {
    body().append("</").append(tag).append('>');
    return this;
  }

  public Markup element(String tag, String text) {
    return open(tag).text(text).close(tag);
  }

  /** What has been written since the last call. */
  public String take() {
    String written = body().toString();
    html.setLength(0);
    return written;
  }

  private StringBuilder body() {
    if (inTag) {
      html.append('>');
      inTag = false;
    }
    return html;
  }
}
