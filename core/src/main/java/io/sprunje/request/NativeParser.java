package io.sprunje.request;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Translates the native protocol's parameters into a request. */
final class NativeParser {
  private final Parameters parameters;
  private final Problems problems = new Problems();

  NativeParser(Parameters parameters) {
    this.parameters = parameters;
  }

  SprunjeRequest parse() {
    SprunjeRequest request =
        SprunjeRequest.create()
            .where(
                new Condition.And(new NativeFilters(problems).parse(parameters.under("filters"))))
            .where(read("search", Condition::search).orElse(Condition.and()))
            .sortBy(sorts())
            .withWindow(window())
            .withFields(read("fields", Words::list).orElse(List.of()))
            .withCount(read("count", Words::flag).orElse(true))
            .withListable(read("listable", Words::flag).orElse(true))
            .withFacets(read("facets", Words::list).orElse(List.of()))
            .withTotals(read("totals", Words::flag).orElse(false))
            .withFormat(read("format", NativeParser::format).orElse(Format.JSON))
            .withLargeIntegersAsText(read("large_integers", NativeParser::asText).orElse(false));
    request =
        read("export_locale", NativeParser::locale).map(request::withExportLocale).orElse(request);
    request =
        read("text_match", NativeParser::textMatch).map(request::withTextMatch).orElse(request);
    return read("tz", NativeParser::zone)
        .map(request::withZone)
        .orElse(request)
        .withProblems(problems.list());
  }

  private List<SortKey> sorts() {
    List<SortKey> keys = new ArrayList<>();
    for (Parameter parameter : parameters.under("sorts")) {
      problems.check(parameter.name(), () -> sortKey(parameter).ifPresent(keys::add));
    }
    return keys;
  }

  private static Optional<SortKey> sortKey(Parameter parameter) {
    List<String> keys = parameter.keys();
    if (keys.size() > 1 || (keys.isEmpty() && !parameter.value().isEmpty())) {
      throw new BadValueException(
          Problem.Cause.MALFORMED, "Write a sort as sorts[field]=asc.", List.of());
    }
    return new Condition.Match("", parameter.value())
        .eachAlternative()
        .findFirst()
        .map(first -> SortKey.parse(keys.get(0), first));
  }

  private Window window() {
    int size = read("size", NativeParser::size).orElse(Window.DEFAULT_SIZE);
    Optional<Long> page = read("page", Words::natural);
    Optional<String> after = read("after", String::strip);
    Optional<String> before = read("before", String::strip);
    if (after.isEmpty() && before.isEmpty()) {
      return Window.page(page.orElse(0L), size);
    }
    String cursor = after.isPresent() ? "after" : "before";
    for (String other : List.of("before", "page", "offset")) {
      if (!other.equals(cursor) && parameters.has(other)) {
        problems.add(
            cursor, Problem.Cause.CONFLICT, "Use " + cursor + " or " + other + ", not both.");
      }
    }
    return new Window.Keyset(after.or(() -> before).orElseThrow(), after.isEmpty(), size);
  }

  private static int size(String text) {
    if (text.strip().equalsIgnoreCase("all")) {
      return Window.ALL;
    }
    try {
      return Words.size(text);
    } catch (BadValueException e) {
      throw new BadValueException(
          Problem.Cause.NOT_A_NUMBER,
          Problem.quote(text) + " is not a size. Use a whole number of 0 or more, or all.",
          List.of());
    }
  }

  private static Format format(String text) {
    List<String> names = Stream.of(Format.values()).map(Format::extension).toList();
    return Format.valueOf(Words.oneOf(text, "format", names).toUpperCase(Locale.ROOT));
  }

  private static TextMatch textMatch(String text) {
    return TextMatch.valueOf(
        Words.oneOf(text, "way to match text", List.of("strict", "loose"))
            .toUpperCase(Locale.ROOT));
  }

  private static boolean asText(String text) {
    return Words.oneOf(text, "form of integers", List.of("number", "text")).equals("text");
  }

  private static Locale locale(String text) {
    Locale locale = Locale.forLanguageTag(text.strip().replace('_', '-'));
    if (!List.of(Locale.getISOLanguages()).contains(locale.getLanguage())) {
      throw new BadValueException(
          Problem.Cause.MALFORMED,
          Problem.quote(text) + " is not a locale. Use a tag such as de or en-GB.",
          List.of());
    }
    return locale;
  }

  private static ZoneId zone(String text) {
    try {
      return ZoneId.of(text.strip());
    } catch (DateTimeException e) {
      throw new BadValueException(
          Problem.Cause.MALFORMED,
          Problem.quote(text) + " is not a time zone. Use a name such as Europe/Paris or UTC.",
          List.of());
    }
  }

  private <V> Optional<V> read(String name, Function<String, V> reader) {
    return problems.read(parameters, name, reader);
  }
}
