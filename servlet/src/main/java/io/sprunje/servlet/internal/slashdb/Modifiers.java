package io.sprunje.servlet.internal.slashdb;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Problems;
import io.sprunje.request.SortKey;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.request.Words;
import java.util.List;
import java.util.Map;

/** What the query string says. A switch with no value is on. */
final class Modifiers {
  static final String SLASH = "__";

  final String nullText;
  final String wildcard;
  final String separator;
  final boolean distinct;
  final boolean stream;
  final boolean transpose;
  final boolean wantArray;
  final boolean schema;
  final boolean href;
  final boolean headers;
  final boolean validate;
  final int depth;

  /** The most records that a schema allows, or 0 for any number. */
  final int cardinality;

  private final String placeholder;
  private final String escape;
  private final Parameters parameters;
  private final Problems problems;

  Modifiers(Parameters parameters, Problems problems) {
    this.parameters = parameters;
    this.problems = problems;
    nullText = text("nullStr", "<null>");
    wildcard = text("wildcard", "*");
    separator = text("separator", ",");
    placeholder = text("placeholder", SLASH);
    escape = text("escape", "");
    distinct = flag("distinct", false);
    stream = flag("stream", false);
    transpose = flag("transpose", false);
    wantArray = flag("wantarray", false);
    schema = flag("schema", false);
    href = flag("href", true);
    headers = flag("headers", true);
    validate = flag("validate", true);
    depth = problems.read(parameters, "depth", Words::size).orElse(0);
    cardinality = problems.read(parameters, "cardinality", Modifiers::cardinality).orElse(0);
    if (wildcard.equals(separator)) {
      problems.add("wildcard", Problem.Cause.CONFLICT, "It must differ from the separator.");
    }
    if (parameters.has("placeholder")
        && (placeholder.contains(separator) || placeholder.contains(wildcard))) {
      problems.add(
          "placeholder",
          Problem.Cause.CONFLICT,
          "It must hold neither the separator nor the wildcard.");
    }
  }

  /** A name or a value of the path, with the characters that its marks stand for. */
  String unescaped(String text) {
    String slashed = text.replace(placeholder, "/");
    return escape.isEmpty() ? slashed : Escapes.read(slashed, escape);
  }

  /** Refuses what a format cannot do. */
  void checkFor(Suffix suffix) {
    refuse("depth", depth > 0 && suffix == Suffix.CSV, suffix);
    refuse("transpose", transpose && (suffix == Suffix.XML || suffix == Suffix.HTML), suffix);
    refuse("schema", schema && suffix == Suffix.HTML, suffix);
  }

  SprunjeRequest addTo(SprunjeRequest request) {
    long offset = problems.read(parameters, "offset", Words::natural).orElse(0L);
    return request
        .sortBy(
            problems.read(parameters, "sort", Words::list).orElse(List.of()).stream()
                .map(Modifiers::sortKey)
                .toList())
        .withWindow(
            Window.limit(
                offset, problems.read(parameters, "limit", Words::size).orElse(Window.ALL)))
        .withDistinct(distinct)
        .withCount(false)
        .withListable(false)
        .withParameterNames(
            Map.of("sorts", "sort", "size", "limit", "fields", "path", "include", "depth"));
  }

  private void refuse(String name, boolean unfit, Suffix suffix) {
    if (unfit) {
      problems.add(name, Problem.Cause.CONFLICT, "It does not apply to " + suffix.text() + ".");
    }
  }

  private static SortKey sortKey(String text) {
    return text.startsWith("-") ? SortKey.desc(text.substring(1)) : SortKey.asc(text);
  }

  private static int cardinality(String text) {
    if (text.equals("n") || text.equals("unbounded")) {
      return 0;
    } else if (!text.matches("0*[1-9][0-9]*")) {
      throw new BadValueException("Use a whole number of 1 or more, n, or unbounded.");
    }
    return Words.size(text);
  }

  private String text(String name, String usual) {
    return problems.read(parameters, name, text -> text).orElse(usual);
  }

  private boolean flag(String name, boolean absent) {
    return problems
        .read(parameters, name, Words::flag)
        .orElse(absent || !parameters.values(name).isEmpty());
  }
}
