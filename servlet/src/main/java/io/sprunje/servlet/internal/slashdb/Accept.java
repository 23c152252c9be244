package io.sprunje.servlet.internal.slashdb;

import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the format of a path that has no suffix. */
final class Accept {
  private static final Pattern REFUSED = Pattern.compile(";\\s*q=0(\\.0*)?\\s*(;|$)");

  private Accept() {}

  /**
   * JSON, unless the client takes only CSV or only XML. A browser's list names XML among others.
   */
  static Suffix format(HttpServletRequest request) {
    List<Suffix> named =
        Collections.list(request.getHeaders("Accept")).stream()
            .flatMap(header -> Stream.of(header.toLowerCase(Locale.ROOT).split(",", -1)))
            .filter(range -> !range.isBlank() && !REFUSED.matcher(range).find())
            .map(range -> formatOf(range.split(";", 2)[0].strip()))
            .distinct()
            .toList();
    return named.size() == 1 ? named.get(0) : Suffix.JSON;
  }

  private static Suffix formatOf(String mediaType) {
    return switch (mediaType) {
      case "text/csv" -> Suffix.CSV;
      case "application/xml", "text/xml" -> Suffix.XML;
      default -> Suffix.JSON;
    };
  }
}
