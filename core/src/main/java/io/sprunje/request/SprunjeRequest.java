package io.sprunje.request;

import static java.util.Objects.requireNonNull;

import io.sprunje.internal.text.Audience;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a client wants from a table: the one model that every protocol translates into. Immutable.
 *
 * <p>A request knows no table. It is checked against one when it runs, and any mistake made in its
 * parameters is reported then too, so that the client learns of all at once.
 */
public final class SprunjeRequest {
  private static final SprunjeRequest EMPTY = new SprunjeRequest(new Parts());

  private final Parts parts;

  private SprunjeRequest(Parts parts) {
    this.parts = parts;
  }

  /** No filter, the table's default sort and size, every output field, counts and lists. */
  public static SprunjeRequest create() {
    return EMPTY;
  }

  /** Reads the native protocol from an encoded query string. Never throws. */
  public static SprunjeRequest parse(@Nullable String query) {
    Problems problems = new Problems();
    return parse(Parameters.parse(query, problems)).withProblems(problems.list());
  }

  /** Reads the native protocol from decoded parameters. Never throws. */
  public static SprunjeRequest parse(Parameters parameters) {
    return new NativeParser(parameters).parse();
  }

  /** A copy whose rows must also pass this condition. */
  public SprunjeRequest where(Condition condition) {
    return with(p -> p.conditions = concat(p.conditions, List.of(condition)));
  }

  /** A copy with this order in place of any other. */
  public SprunjeRequest sortBy(SortKey... keys) {
    return sortBy(List.of(keys));
  }

  /** A copy with this order in place of any other. With no keys, the default sort applies. */
  public SprunjeRequest sortBy(List<SortKey> keys) {
    return with(p -> p.sort = List.copyOf(keys));
  }

  /** A copy for these rows of the order. */
  public SprunjeRequest withWindow(Window window) {
    return with(p -> p.window = requireNonNull(window));
  }

  /** A copy with only these output fields, in this order. With none, it has them all. */
  public SprunjeRequest withFields(List<String> fields) {
    return with(p -> p.fields = fields.stream().distinct().toList());
  }

  /**
   * A copy that also loads the rows of a relation, for {@code Row.related}.
   *
   * @param alias what the rows are found under, so that one relation can be loaded in several ways
   * @param rows their conditions, order, fields and own relations; it cannot be paged
   */
  public SprunjeRequest include(String alias, String relation, SprunjeRequest rows) {
    return with(p -> p.includes = concat(p.includes, List.of(new Include(alias, relation, rows))));
  }

  /**
   * A copy in which rows with the same values come once. Only its fields can be sorted, and they
   * break ties. Such rows have no key, and the counts are still of all rows.
   */
  public SprunjeRequest withDistinct(boolean distinct) {
    return with(p -> p.distinct = distinct);
  }

  /** A copy that asks for the two counts, or skips them. */
  public SprunjeRequest withCount(boolean count) {
    return with(
        p -> {
          p.count = count;
          p.unfilteredCount = count;
        });
  }

  /** A copy that asks for the count of the filtered rows alone. */
  public SprunjeRequest withFilteredCountOnly() {
    return withCount(true).with(p -> p.unfilteredCount = false);
  }

  /** A copy that asks for the values of the listable fields, or skips them. */
  public SprunjeRequest withListable(boolean listable) {
    return with(p -> p.listable = listable);
  }

  /** A copy that counts the rows for each value of these listable fields. */
  public SprunjeRequest withFacets(List<String> fields) {
    return with(p -> p.facets = fields.stream().distinct().toList());
  }

  /** A copy that asks for the declared totals, or skips them. */
  public SprunjeRequest withTotals(boolean totals) {
    return with(p -> p.totals = totals);
  }

  /** A copy for this format. An export takes every filtered row, and nothing beside the rows. */
  public SprunjeRequest withFormat(Format format) {
    return with(p -> p.format = requireNonNull(format));
  }

  /** A copy that reads and writes instants in this zone. */
  public SprunjeRequest withZone(ZoneId zone) {
    return with(p -> p.zone = requireNonNull(zone));
  }

  /** A copy that matches text in this way, in the conditions on its relations too. */
  public SprunjeRequest withTextMatch(TextMatch match) {
    return with(p -> p.textMatch = requireNonNull(match));
  }

  /** A copy whose JSON has integers from 2^53 on as text, since JavaScript would round them. */
  public SprunjeRequest withLargeIntegersAsText(boolean asText) {
    return with(p -> p.largeIntegersAsText = asText);
  }

  /** A copy whose CSV or xlsx is for a spreadsheet in this locale, and not for a program. */
  public SprunjeRequest withExportLocale(Locale locale) {
    return with(p -> p.exportLocale = requireNonNull(locale));
  }

  /** For Sprunje's own modules. Not API. */
  public SprunjeRequest internal(Audience audience) {
    return with(p -> p.audience = audience);
  }

  /** For Sprunje's own modules. Not API. */
  public Audience internal() {
    return parts.audience;
  }

  /** For a protocol's parser: a copy that will fail with these problems, and any found later. */
  public SprunjeRequest withProblems(List<Problem> problems) {
    return with(p -> p.problems = concat(problems, p.problems));
  }

  /**
   * For a protocol's parser: a copy that reports mistakes under the client's own names.
   *
   * @param names by native name: {@code size}, {@code sorts[name]}, or {@code sorts} for them all
   */
  public SprunjeRequest withParameterNames(Map<String, String> names) {
    Map<String, String> all = new HashMap<>(parts.names);
    all.putAll(names);
    return with(p -> p.names = Map.copyOf(all));
  }

  /** The conditions, all of which a row must pass. */
  public List<Condition> conditions() {
    return parts.conditions;
  }

  /** The order; empty for the table's default. */
  public List<SortKey> sort() {
    return parts.sort;
  }

  /** The rows wanted. */
  public Window window() {
    return parts.window;
  }

  /** The output fields wanted; empty for all. */
  public List<String> fields() {
    return parts.fields;
  }

  /** The relations wanted. */
  public List<Include> includes() {
    return parts.includes;
  }

  /** Whether equal rows come once. */
  public boolean distinct() {
    return parts.distinct;
  }

  /** Whether the count before filters is wanted. */
  public boolean unfilteredCount() {
    return parts.unfilteredCount;
  }

  /** Whether the count of the filtered rows is wanted. */
  public boolean count() {
    return parts.count;
  }

  /** Whether the lists are wanted. */
  public boolean listable() {
    return parts.listable;
  }

  /** The fields whose facets are wanted. */
  public List<String> facets() {
    return parts.facets;
  }

  /** Whether the totals are wanted. */
  public boolean totals() {
    return parts.totals;
  }

  /** The format wanted. */
  public Format format() {
    return parts.format;
  }

  /** The zone for instants, if the request names one. */
  public Optional<ZoneId> zone() {
    return Optional.ofNullable(parts.zone);
  }

  /** How text is matched, if the request says. */
  public Optional<TextMatch> textMatch() {
    return Optional.ofNullable(parts.textMatch);
  }

  /** Whether JSON has integers from 2^53 on as text. */
  public boolean largeIntegersAsText() {
    return parts.largeIntegersAsText;
  }

  /** The locale of the spreadsheet that an export is for, if the request names one. */
  public Optional<Locale> exportLocale() {
    return Optional.ofNullable(parts.exportLocale);
  }

  /** The mistakes found in the parameters, before any table was consulted. */
  public List<Problem> problems() {
    return parts.problems;
  }

  /** What the client calls a native parameter. */
  public String parameterName(String nativeName) {
    String general = parts.names.getOrDefault(new Parameter(nativeName, "").base(), nativeName);
    return parts.names.getOrDefault(nativeName, general);
  }

  private SprunjeRequest with(Consumer<Parts> change) {
    Parts copy = parts.copy();
    change.accept(copy);
    return new SprunjeRequest(copy);
  }

  private static <E> List<E> concat(List<E> first, List<E> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  /** See {@link #include}. */
  public record Include(String alias, String relation, SprunjeRequest rows) {}

  /** Changed only before the request that holds it is made. */
  private static final class Parts implements Cloneable {
    List<Condition> conditions = List.of();
    List<SortKey> sort = List.of();
    Window window = Window.page(0, Window.DEFAULT_SIZE);
    List<String> fields = List.of();
    List<Include> includes = List.of();
    boolean distinct;
    boolean count = true;
    boolean unfilteredCount = true;
    boolean listable = true;
    List<String> facets = List.of();
    boolean totals;
    Format format = Format.JSON;
    @Nullable ZoneId zone;
    boolean largeIntegersAsText;
    @Nullable Locale exportLocale;
    Audience audience = Audience.PROGRAM;
    @Nullable TextMatch textMatch;
    List<Problem> problems = List.of();
    Map<String, String> names = Map.of();

    Parts copy() {
      try {
        return (Parts) super.clone();
      } catch (CloneNotSupportedException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
