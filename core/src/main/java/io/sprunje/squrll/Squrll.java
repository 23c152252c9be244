package io.sprunje.squrll;

import io.sprunje.internal.budget.Budget;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Condition;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Settings;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Reads {@code filter}, {@code sort}, {@code limit}, {@code offset} and {@code count}. Immutable.
 *
 * <pre>{@code filter=rank gte 90 and (status in "active,idle" or vip eq true)&sort=name.desc}</pre>
 */
public final class Squrll {
  private static final Squrll DEFAULTS = new Squrll(Map.of(), Map.of(), ',', 20);

  private final Map<Part, String> names;
  private final Map<String, Character> separators;
  private final char separator;
  private final int defaultLimit;

  /** Squrll's parameters. */
  public enum Part {
    FILTER,
    SORT,
    LIMIT,
    OFFSET,
    COUNT
  }

  private Squrll(
      Map<Part, String> names,
      Map<String, Character> separators,
      char separator,
      int defaultLimit) {
    this.names = names;
    this.separators = separators;
    this.separator = separator;
    this.defaultLimit = defaultLimit;
  }

  /** The parameters' own names in lower case, commas in lists, and a default limit of 20. */
  public static Squrll defaults() {
    return DEFAULTS;
  }

  /** A copy that calls one parameter by another name. */
  public Squrll withName(Part part, String name) {
    return new Squrll(plus(names, part, name), separators, separator, defaultLimit);
  }

  /** A copy that splits lists at another character. */
  public Squrll withSeparator(char other) {
    return new Squrll(names, separators, other, defaultLimit);
  }

  /** A copy that splits one field's lists at another character. */
  public Squrll withSeparator(String field, char other) {
    return new Squrll(names, plus(separators, field, other), separator, defaultLimit);
  }

  /** A copy with another limit, 1 or more or {@link Window#ALL}, for an offset that has none. */
  public Squrll withDefaultLimit(int limit) {
    if (limit < 1 && limit != Window.ALL) {
      throw new IllegalArgumentException("The default limit must be 1 or more, or Window.ALL.");
    }
    return new Squrll(names, separators, separator, limit);
  }

  /** Reads the native protocol's parameters and Squrll's together. Never throws. */
  public SprunjeRequest parse(Parameters parameters, Settings settings) {
    return new SqurllParameters(this, parameters, settings)
        .addTo(SprunjeRequest.parse(parameters.without(this::isOwn)));
  }

  /**
   * Reads Squrll's parameters alone, as clauses for a statement of the caller's own. A request with
   * no limit gets the default one.
   *
   * @throws BadRequestException with all of the client's mistakes
   */
  public SqlClauses toSql(Parameters parameters, SqlColumns columns, Settings settings) {
    SprunjeRequest start =
        SprunjeRequest.create().withCount(false).withWindow(Window.offset(0, defaultLimit));
    return SqlWriter.clauses(
        columns, new SqurllParameters(this, parameters, settings).addTo(start), settings);
  }

  /**
   * Reads a filter expression.
   *
   * @throws BadValueException with the position of a syntax error
   */
  public Condition parseFilter(String expression, Settings settings) {
    return new FilterParser(this, expression, new Budget(settings)).parse();
  }

  /**
   * Writes a condition as a filter expression, as for a link.
   *
   * @throws IllegalArgumentException if the language cannot say it
   */
  public String print(Condition condition) {
    return new FilterPrinter(this).print(condition);
  }

  String name(Part part) {
    return names.getOrDefault(part, part.name().toLowerCase(Locale.ROOT));
  }

  String separator(String field) {
    return separators.getOrDefault(field, separator).toString();
  }

  int defaultLimit() {
    return defaultLimit;
  }

  private boolean isOwn(Parameter parameter) {
    return Stream.of(Part.values()).map(this::name).anyMatch(parameter.base()::equals);
  }

  private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
    Map<K, V> more = new HashMap<>(map);
    more.put(key, value);
    return Map.copyOf(more);
  }
}
