package io.sprunje.explorer.model;

import io.sprunje.explorer.database.Kind;
import io.sprunje.explorer.database.Outline;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the columns that name a table's rows to people. */
final class Labels {
  private Labels() {}

  /** One column, or a first and a last name; none if no text of the table looks like a name. */
  static List<ColumnModel> of(Outline table, List<ColumnModel> columns) {
    Set<String> references =
        table.keys(Outline.Role.FOREIGN).stream()
            .flatMap(key -> key.columns().stream())
            .collect(Collectors.toSet());
    List<ColumnModel> texts =
        columns.stream()
            .filter(
                column ->
                    column.kind() == Kind.TEXT && !references.contains(column.stored().name()))
            .toList();
    List<ColumnModel> person =
        Stream.of("(first|given)name", "(last|family|sur)name")
            .flatMap(part -> named(texts, part).stream())
            .toList();
    String own = Pattern.quote(root(table.id().name())) + "(s|y)?";
    Optional<ColumnModel> best = named(texts, "(full|display)?name|label");
    if (best.isEmpty() && person.size() == 2) {
      return person;
    }
    List<ColumnModel> others =
        texts.stream()
            .filter(column -> !table.primaryKey().contains(column.stored().name()))
            .toList();
    return best
        .or(() -> named(texts, "title|subject|" + own + "(name|title)?"))
        .or(() -> named(texts, "(?!ship|bill).*(name|title)|" + own + "description"))
        .or(() -> named(texts, "login|email|slug|code"))
        .or(
            () ->
                others.stream()
                    .findFirst()
                    .filter(only -> others.size() == 1 && columns.size() <= 3))
        .stream()
        .toList();
  }

  private static Optional<ColumnModel> named(List<ColumnModel> columns, String pattern) {
    Predicate<String> fits = Pattern.compile(pattern).asMatchPredicate();
    return columns.stream().filter(column -> fits.test(plain(column.stored().name()))).findFirst();
  }

  /** What the singular and the plural of a name have in common. */
  static String root(String name) {
    return plain(name).replaceFirst("(ies|s|y)$", "");
  }

  static String plain(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
  }
}
