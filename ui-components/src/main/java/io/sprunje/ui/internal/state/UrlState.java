package io.sprunje.ui.internal.state;

import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.SortKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A table's part of the page's URL, and the links that change it. Immutable.
 *
 * @param path what links start with; mostly empty
 * @param prefix what the table's parameters start with in the URL; may be empty
 * @param tools the parameters that are its own because its author has switched their tools on
 * @param own the table's parameters, under their native names
 * @param host all others, which every link keeps
 */
public record UrlState(
    String path, String prefix, Set<String> tools, Parameters own, Parameters host) {
  /** What says where in the rows the page is; any change to the rows or their order drops it. */
  public static final List<String> POSITION = List.of("page", "after", "before");

  /** What decides which rows there are. */
  public static final List<String> CONDITIONS = List.of("filters", "search", "view", "tz");

  private static final Set<String> DENSITIES = Set.of("compact", "comfortable");
  private static final List<String> SETTINGS =
      List.of("filters", "search", "sorts", "size", "fields", "count", "tz");

  public static UrlState of(String path, String prefix, Set<String> tools, Parameters all) {
    UrlState empty = new UrlState(path, prefix, tools, Parameters.NONE, Parameters.NONE);
    List<Parameter> own =
        all.all().stream()
            .filter(p -> !p.value().isEmpty() && empty.owns(p))
            .map(
                p ->
                    Choices.fromForm(new Parameter(p.name().substring(prefix.length()), p.value())))
            .toList();
    UrlState state =
        new UrlState(
            path, prefix, tools, Operators.fromForm(new Parameters(own)), all.without(empty::owns));
    // The column chooser's checkboxes each send one field.
    List<String> fields = state.own.values("fields");
    return fields.size() > 1 ? state.set("fields", String.join(",", fields)) : state;
  }

  /** A page may have a density of its own, which means something else. */
  private boolean owns(Parameter parameter) {
    return nativeName(parameter.name()).isPresent()
        || (parameter.name().equals(prefix + "density") && DENSITIES.contains(parameter.value()));
  }

  /** The same table's state in another query string. */
  public UrlState at(Parameters all) {
    return of(path, prefix, tools, all);
  }

  /** The native name of a parameter in the URL, if it is this table's. */
  public Optional<String> nativeName(String name) {
    return Optional.of(name)
        .filter(n -> n.startsWith(prefix))
        .map(n -> n.substring(prefix.length()))
        .filter(n -> isOwnBase(new Parameter(n, "").base()));
  }

  private boolean isOwnBase(String base) {
    return POSITION.contains(base) || SETTINGS.contains(base) || tools.contains(base);
  }

  public Optional<String> value(String name) {
    return own.values(name).stream().findFirst();
  }

  public UrlState with(Parameters other) {
    return new UrlState(path, prefix, tools, other, host);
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
        .filter(p -> !p.value().isEmpty() && !Operators.isWaiting(p))
        .toList();
  }

  /** Everything, as the URL has it. */
  public List<Parameter> inUrl() {
    List<Parameter> all = new ArrayList<>(host.all());
    for (Parameter p : own.all()) {
      all.add(Choices.forForm(new Parameter(prefix + p.name(), p.value())));
    }
    return all;
  }

  public String href() {
    return path + "?" + new Parameters(inUrl()).encode();
  }
}
