package io.sprunje.explorer.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.sprunje.explorer.model.ColumnModel;
import io.sprunje.explorer.model.Reference;
import io.sprunje.explorer.model.TableModel;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The pages' addresses, below the context. */
public final class Paths {
  /**
   * Stands in a path for a key that is in the query, since containers refuse some characters in a
   * path.
   */
  public static final String ANY_KEY = "-";

  private static final Pattern PLAIN_KEY =
      Pattern.compile("(?!\\.+$)[\\p{L}\\p{N}_.,:@-]+(?: [\\p{L}\\p{N}_.,:@-]+)*+");

  private Paths() {}

  static String table(TableModel table) {
    return "/tables/" + encoded(table.name());
  }

  /** The page of the row with a key, as {@code Row.key()} writes it. */
  static String row(TableModel table, String key) {
    return table(table)
        + (isPlain(key)
            ? "/" + encoded(key).replace("%2C", ",")
            : "/" + ANY_KEY + "?key=" + encoded(key));
  }

  static boolean isPlain(String key) {
    return key.length() < 200 && PLAIN_KEY.matcher(key).matches();
  }

  /** The page of a row. Takes what stands for the value of each of its key's columns. */
  static String row(TableModel table, Function<ColumnModel, String> value) {
    Stream<String> parts = table.key().stream().map(value);
    return table(table)
        + (table.key().stream().allMatch(column -> column.kind().isWhole())
            ? parts.collect(joining(",", "/", ""))
            : parts.collect(joining("&key=", "/" + ANY_KEY + "?key=", "")));
  }

  /**
   * The row that a foreign key refers to, or else the rows. Takes the value of each of the parent's
   * columns.
   */
  static String parent(Reference reference, Function<ColumnModel, String> value) {
    TableModel parent = reference.parent();
    if (reference.isToKey()) {
      return row(parent, value);
    }
    return table(parent)
        + reference.parentColumns().stream()
            .map(
                column ->
                    encoded("filters[" + column.field() + "][eq]") + "=" + value.apply(column))
            .collect(joining("&", "?", ""));
  }

  /** A key as {@code Row.key()} writes it, from its parts or from that text itself. */
  static String key(List<String> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : parts.stream().map(part -> URLEncoder.encode(part, UTF_8)).collect(joining(","));
  }

  /** The parts of a key that {@link #key} has joined, or none if it is not so written. */
  static List<String> parts(String key, int expected) {
    try {
      return expected == 1
          ? List.of(key)
          : Stream.of(key.split(",", -1)).map(part -> URLDecoder.decode(part, UTF_8)).toList();
    } catch (IllegalArgumentException malformedEscape) {
      return List.of();
    }
  }

  /** A text as one segment of a path, or as a value in a query. */
  public static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
