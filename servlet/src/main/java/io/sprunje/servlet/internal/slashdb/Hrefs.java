package io.sprunje.servlet.internal.slashdb;

import io.sprunje.internal.text.Names;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.Parameters;
import io.sprunje.schema.TableSchema;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The URLs of one table's rows.
 *
 * @param start the URL of the table, with no suffix
 */
record Hrefs(String start, List<String> keyFields, Suffix suffix) {
  /** Nothing if the table's key cannot be filtered by. */
  static Optional<Hrefs> of(Root root, TableSchema schema, Suffix suffix) {
    String start = root.url() + "/" + Names.encoded(schema.name());
    return Optional.of(new Hrefs(start, schema.keyFields(), suffix))
        .filter(hrefs -> !hrefs.keyFields.isEmpty());
  }

  /**
   * The URL of a row, or of one of its relations.
   *
   * @param then a relation, or empty
   */
  String of(List<?> key, String then) {
    List<String> values = key.stream().map(part -> Texts.of(part, ZoneOffset.UTC)).toList();
    List<String> segments = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      segments.addAll(List.of(keyFields.get(i), values.get(i)));
    }
    segments.addAll(then.isEmpty() ? List.of() : List.of(then));
    if (segments.stream().anyMatch(Escapes::areNeeded)) {
      return url(segments, Escapes::write, Parameters.NONE.plus("escape", Escapes.MARK));
    }
    String slash =
        placeholder(
            Stream.concat(
                    values.stream(),
                    Stream.concat(keyFields.stream(), Stream.of(then))
                        .filter(name -> name.contains("/")))
                .toList());
    // A key that holds a special mark gets another in its place, one that it cannot hold.
    String all = String.join("", values);
    Parameters marks =
        slash.equals(Modifiers.SLASH)
            ? Parameters.NONE
            : Parameters.NONE.plus("placeholder", slash);
    for (Map.Entry<String, String> usual :
        List.of(
            Map.entry("separator", ","),
            Map.entry("wildcard", "*"),
            Map.entry("nullStr", "<null>"))) {
      marks =
          all.contains(usual.getValue()) ? marks.plus(usual.getKey(), all + usual.getKey()) : marks;
    }
    return url(segments, text -> text.replace("/", slash), marks);
  }

  private String url(List<String> segments, UnaryOperator<String> escape, Parameters marks) {
    StringBuilder url = new StringBuilder(start);
    segments.forEach(segment -> url.append('/').append(Names.encoded(escape.apply(segment))));
    return url + suffix.text() + (marks.all().isEmpty() ? "" : "?" + marks.encode());
  }

  /** The usual mark for a slash, or the first other with which every value reads back the same. */
  private static String placeholder(List<String> values) {
    return Stream.iterate(0, n -> n + 1)
        .map(n -> n == 0 ? Modifiers.SLASH : "-slash" + n + "_")
        .filter(
            mark ->
                values.stream().allMatch(v -> v.replace("/", mark).replace(mark, "/").equals(v)))
        .findFirst()
        .orElseThrow();
  }
}
