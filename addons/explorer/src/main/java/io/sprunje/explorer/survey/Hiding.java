package io.sprunje.explorer.survey;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import io.sprunje.explorer.config.Setup;
import io.sprunje.explorer.database.Outline;
import io.sprunje.explorer.database.TableId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which tables and columns do not exist for clients. For one survey. */
public final class Hiding {
  private static final Pattern WORD_GAP =
      Pattern.compile("[\\W_]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Za-z])(?=\\d)|(?<=[A-Z])(?=[A-Z][a-z])");
  private static final Pattern SECRET =
      Pattern.compile(
          "pass ?(?:word|wd|phrase)|\\b(?:pass|pwd?|t?otp|credentials?)\\b|(?:secret|token)s?(?:hash)?\\b|(?:api|private|secret|access|activation|(?<!p)reset|signing) ?key");

  /** Such as authtoken_token.key and django_session.session_key. */
  private static final Pattern SECRET_OF_ITS_TABLE =
      Pattern.compile(".*(?:token|secret)s?\\.key|django session\\.session (?:key|data)");

  private final List<String> hide;
  private final List<String> show;
  private final Function<String, List<String>> shown;
  private final Set<String> used = new HashSet<>();
  private final List<String> secrets = new ArrayList<>();

  /**
   * Reads the patterns in {@code HIDE} and {@code SHOW}. Takes the forms in which a name may be
   * shown.
   */
  public Hiding(Setup setup, Function<String, List<String>> shown) {
    this.shown = shown;
    this.hide = setup.list("HIDE");
    this.show = setup.list("SHOW");
  }

  /** The tables that are left, each with the columns that are left and the keys over only those. */
  List<Outline> apply(List<Outline> all, Function<TableId, String> names) {
    Set<List<Object>> hidden = new HashSet<>();
    List<Outline> tables = new ArrayList<>();
    for (Outline table : all) {
      List<String> called =
          List.of(
              names.apply(table.id()),
              table.id().name(),
              table.id().schema() + "." + table.id().name());
      boolean gone = any(hide, pattern -> namesTable(pattern, called));
      for (Outline.Column column : table.columns()) {
        boolean named = any(hide, pattern -> namesColumn(pattern, called, column.name()));
        // Of a table that is gone, too, since a foreign key may hold its values.
        boolean secret = isSecret(called, column.name());
        if (secret && !named && !gone) {
          secrets.add(called.get(0) + "." + column.name());
        }
        if (named || secret) {
          hidden.add(cell(table.id(), column.name()));
        }
      }
      if (!gone) {
        tables.add(table);
      }
    }
    hideCopies(all, hidden);
    return tables.stream().map(table -> without(table, hidden)).toList();
  }

  /** The columns that were hidden for their names alone. */
  public List<String> secrets() {
    return List.copyOf(secrets);
  }

  /** The patterns that matched nothing, which may be misspelt. */
  public List<String> unused() {
    return Stream.concat(hide.stream(), show.stream())
        .filter(pattern -> !used.contains(pattern))
        .toList();
  }

  private boolean any(List<String> patterns, Predicate<String> test) {
    List<String> matching = patterns.stream().filter(test).toList();
    used.addAll(matching);
    return !matching.isEmpty();
  }

  private boolean isSecret(List<String> table, String column) {
    boolean wanted = any(show, pattern -> namesColumn(pattern, table, column));
    return !wanted
        && (SECRET.matcher(words(column)).find()
            || SECRET_OF_ITS_TABLE.matcher(words(table.get(1)) + "." + words(column)).matches());
  }

  private static String words(String name) {
    return WORD_GAP.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
  }

  /** A foreign key holds the values of the column that it refers to. */
  private static void hideCopies(List<Outline> tables, Set<List<Object>> hidden) {
    int before;
    do {
      before = hidden.size();
      for (Outline table : tables) {
        for (Outline.Key key : table.keys(Outline.Role.FOREIGN)) {
          IntStream.range(0, key.columns().size())
              .filter(i -> hidden.contains(cell(key.parent(), key.parentColumns().get(i))))
              .forEach(i -> hidden.add(cell(table.id(), key.columns().get(i))));
        }
      }
    } while (hidden.size() > before);
  }

  /** A key would give its hidden part away, in cursors and links. */
  private static Outline without(Outline table, Set<List<Object>> hidden) {
    // The catalogue leaves out a column that the user may not select, but not the keys over it.
    Set<String> listed = table.columns().stream().map(Outline.Column::name).collect(toSet());
    Predicate<String> seen =
        column -> listed.contains(column) && !hidden.contains(cell(table.id(), column));
    return new Outline(
        table.id(),
        table.view(),
        table.comment(),
        table.state(),
        table.columns().stream().filter(column -> seen.test(column.name())).toList(),
        table.keys().stream().filter(key -> key.columns().stream().allMatch(seen)).toList());
  }

  private static List<Object> cell(TableId table, String column) {
    return List.of(table, column);
  }

  /** In {@code *.notes} the star is any table, and not a schema that has a table of that name. */
  private boolean namesTable(String pattern, List<String> table) {
    return (pattern.startsWith("*.") ? table.subList(1, 2) : table)
        .stream()
            .anyMatch(
                name ->
                    matches(pattern, name) && (pattern.contains(".") || name.equals(table.get(1))));
  }

  /** Either name may have dots of its own, so each dot is tried as the one between them. */
  private boolean namesColumn(String pattern, List<String> table, String column) {
    return IntStream.range(0, pattern.length())
        .anyMatch(
            dot ->
                pattern.charAt(dot) == '.'
                    && matches(pattern.substring(dot + 1), column)
                    && namesTable(pattern.substring(0, dot), table));
  }

  private boolean matches(String pattern, String name) {
    String regex = Stream.of(pattern.split("\\*", -1)).map(Pattern::quote).collect(joining(".*"));
    Predicate<String> fits =
        Pattern.compile(regex, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE | Pattern.DOTALL)
            .asMatchPredicate();
    return fits.test(name) || shown.apply(name).stream().anyMatch(fits);
  }
}
