package io.sprunje.servlet.internal.slashdb;

import io.sprunje.request.Format;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats, by the ending of a path. Any other ending is part of a value. */
@SuppressWarnings("ImmutableEnumChecker") // The views have no state.
enum Suffix {
  JSON(Format.JSON.mediaType(), new JsonView()),
  CSV(Format.CSV.mediaType(), new CsvView()),
  XML("application/xml;charset=UTF-8", new XmlView()),
  HTML("text/html;charset=UTF-8", new HtmlView());

  final String mediaType;
  final View view;

  Suffix(String mediaType, View view) {
    this.mediaType = mediaType;
    this.view = view;
  }

  String text() {
    return "." + name().toLowerCase(Locale.ROOT);
  }

  static Optional<Suffix> of(String segment) {
    return Stream.of(values()).filter(suffix -> segment.endsWith(suffix.text())).findFirst();
  }

  static String strip(String segment) {
    return of(segment)
        .map(suffix -> segment.substring(0, segment.length() - suffix.text().length()))
        .orElse(segment);
  }
}
