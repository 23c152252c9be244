package io.sprunje.ui.internal.state;

import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.SortKey;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A table's part of the page's URL, and the links that change it. Immutable.
 *
 * @param path what links start with; mostly empty
 * @param prefix what the table's parameters start with in the URL; may be empty
 * @param own the table's parameters, under their native names
 * @param host all others, which every link keeps
 */
public record UrlState(String path, String prefix, Parameters own, Parameters host) {
  /** What says where in the rows the page is; any change to the rows or their order drops it. */
  public static final List<String> POSITION = List.of("page", "after", "before");

  private static final List<String> SETTINGS =
      List.of("filters", "search", "sorts", "size", "fields", "count", "tz");

  public static UrlState of(String path, String prefix, Parameters all) {
    UrlState empty = new UrlState(path, prefix, Parameters.NONE, Parameters.NONE);
    List<Parameter> own =
        all.all().stream()
            .filter(p -> !p.value().isEmpty())
            .flatMap(
                p ->
                    empty.nativeName(p.name()).map(name -> new Parameter(name, p.value())).stream())
            .map(Choices::fromForm)
            .toList();
    UrlState state =
        new UrlState(
            path,
            prefix,
            new Parameters(own),
            all.without(p -> empty.nativeName(p.name()).isPresent()));
    // The column chooser's checkboxes each send one field.
    List<String> fields = state.own.values("fields");
    return fields.size() > 1 ? state.set("fields", String.join(",", fields)) : state;
  }

  /** The native name of a parameter in the URL, if it is this table's. */
  public Optional<String> nativeName(String name) {
    return Optional.of(name)
        .filter(n -> n.startsWith(prefix))
        .map(n -> n.substring(prefix.length()))
        .filter(
            n ->
                Stream.concat(POSITION.stream(), SETTINGS.stream())
                    .anyMatch(new Parameter(n, "").base()::equals));
  }

  public UrlState with(Parameters other) {
    return new UrlState(path, prefix, other, host);
  }

  public UrlState without(Predicate<Parameter> test) {
    return with(own.without(test));
  }

  public UrlState without(List<String> bases) {
    return without(p -> bases.contains(p.base()));
  }

  public UrlState set(String name, Object value) {
    return with(without(List.of(name)).own.plus(name, value.toString()));
  }

  public UrlState firstPage() {
    return without(POSITION);
  }

  public UrlState sortedBy(List<SortKey> keys) {
    List<Parameter> sorts =
        keys.stream()
            .map(key -> new Parameter("sorts[" + key.field() + "]", key.direction()))
            .toList();
    return with(firstPage().without(List.of("sorts")).own.plus(new Parameters(sorts)));
  }

  /** The filters and the search. */
  public List<Parameter> conditions() {
    return own.all().stream()
        .filter(p -> p.base().equals("filters") || p.base().equals("search"))
        .filter(p -> !p.value().isEmpty())
        .toList();
  }

  /** Everything, as the URL has it. */
  public List<Parameter> inUrl() {
    return Stream.concat(
            host.all().stream(),
            own.all().stream().map(p -> new Parameter(prefix + p.name(), p.value())))
        .toList();
  }

  public String href() {
    return path + "?" + new Parameters(inUrl()).encode();
  }
}
