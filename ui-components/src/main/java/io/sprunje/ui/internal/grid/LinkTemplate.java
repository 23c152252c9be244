package io.sprunje.ui.internal.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.declare.DeclarationException;
import io.sprunje.internal.value.Texts;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.ui.internal.read.Layout;
import java.net.URLEncoder;
import java.time.ZoneId;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A URL with a row's values in it, as in {@code /owls/{key}}. */
record LinkTemplate(String template, Layout layout) {
  private static final Pattern PLACE = Pattern.compile("\\{([^{}]+)}");

  LinkTemplate {
    for (String name : PLACE.matcher(template).results().map(place -> place.group(1)).toList()) {
      if (!name.equals("key")
          && layout.output(name).isEmpty()
          && !layout.schema().hidden().contains(name)) {
        throw new DeclarationException(
            "The link %s cannot use \"%s\". It can use: key, %s."
                .formatted(
                    template, name, String.join(", ", layout.schema().names(FieldSchema::output))));
      }
    }
  }

  /** Null if a value is missing, or hidden from this visitor. */
  @Nullable String of(Row row, ZoneId zone) {
    StringBuilder url = new StringBuilder();
    Matcher places = PLACE.matcher(template);
    while (places.find()) {
      String name = places.group(1);
      Object value =
          layout.output(name).isPresent() ? row.get(name) : name.equals("key") ? row.key() : null;
      if (value == null) {
        return null;
      }
      places.appendReplacement(
          url, URLEncoder.encode(Texts.of(value, zone), UTF_8).replace("+", "%20"));
    }
    boolean rooted = template.startsWith("/") && !template.startsWith("//");
    // Tomcat refuses raw brackets.
    String whole = places.appendTail(url).toString().replace("[", "%5B").replace("]", "%5D");
    return rooted
        ? layout.page().request().getContextPath() + whole.replaceFirst("^/+", "/")
        : whole;
  }
}
