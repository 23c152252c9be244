package io.sprunje.ui.internal.read;

import static java.util.stream.Collectors.joining;

import io.sprunje.Sprunje;
import io.sprunje.declare.DeclarationException;
import io.sprunje.request.Condition;
import io.sprunje.request.Limit;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.request.Words;
import io.sprunje.result.Row;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.ui.internal.page.Formats;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.page.Visitor;
import io.sprunje.ui.internal.state.Choices;
import io.sprunje.ui.internal.state.UrlState;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An author's choices, fitted to the table that this visitor may see.
 *
 * @param offered the columns that the visitor can have, with the author's extra ones
 */
public record Layout(
    Page page, TableOptions options, Sprunje<?> table, TableSchema schema, List<String> offered) {
  private static final int USUAL_SIZE = 25;

  public static Layout of(Page page, TableOptions options) {
    Layout layout = of(page, options, page.table(options.source));
    layout.checkNames();
    return layout;
  }

  private static Layout of(Page page, TableOptions options, Sprunje<?> table) {
    TableSchema schema = page.schema(table);
    List<String> outputs = schema.names(FieldSchema::output);
    List<String> own = options.ownColumns();
    List<String> offered =
        (options.columns.isEmpty()
                ? Stream.concat(outputs.stream(), own.stream())
                : options.columns.stream())
            .distinct()
            .filter(
                name ->
                    outputs.contains(name)
                        || (own.contains(name) && !schema.hidden().contains(name)))
            .toList();
    return new Layout(page, options, table, schema, offered);
  }

  /** Against the whole declaration, as a field that is hidden from this visitor is no mistake. */
  private void checkNames() {
    List<String> known = new ArrayList<>(schema.names(field -> true));
    known.addAll(schema.hidden());
    known.addAll(options.ownColumns());
    Stream.of(
            options.columns,
            options.optional,
            options.moreFilters,
            options.headings.keySet(),
            options.patterns.keySet(),
            options.texts.keySet(),
            options.fixed.keySet(),
            Objects.requireNonNullElse(options.editable, List.<String>of()))
        .flatMap(Collection::stream)
        .filter(name -> !known.contains(name))
        .findFirst()
        .ifPresent(
            name -> {
              throw new DeclarationException(
                  "The table %s has no field \"%s\". It has: %s."
                      .formatted(options.table, name, String.join(", ", known)));
            });
  }

  public Optional<FieldSchema> output(String name) {
    return schema.field(name).filter(FieldSchema::output);
  }

  /** The fields that are shown while the URL chooses none. */
  public List<String> usualFields() {
    return offered().stream()
        .filter(name -> output(name).isPresent() && !options.optional.contains(name))
        .toList();
  }

  /**
   * The columns for the fields that the URL chose, in its order. Extra columns keep their place.
   */
  private List<String> shown(List<String> chosen) {

    List<String> shown = new ArrayList<>(chosen);
    shown.removeIf(name -> !offered.contains(name) || output(name).isEmpty());
    if (shown.isEmpty()) {
      shown.addAll(usualFields());
    }
    for (String name : offered) {
      if (output(name).isEmpty()) {
        shown.add(Math.min(offered.indexOf(name), shown.size()), name);
      }
    }
    return shown;
  }

  /** The columns that a URL asks for, or else its view does. */
  public List<String> shown(UrlState state) {
    List<String> chosen = Words.list(state.value("fields").orElse(""));
    return shown(chosen.isEmpty() ? new Views(this).in(state).fields() : chosen);
  }

  /** This layout over the table as it may be changed. */
  public Layout over(Sprunje<?> other) {
    return of(page, options, other);
  }

  /** What to call a row, which has these columns: by its label, or else by its first two values. */
  public String nameOf(Row row, List<String> columns, Formats formats) {
    List<String> naming = schema.label().filter(columns::contains).map(List::of).orElse(columns);
    String name =
        naming.stream()
            .flatMap(each -> output(each).stream())
            .map(field -> formats.value(field, row.get(field.name())))
            .filter(text -> !text.isBlank())
            .limit(2)
            .collect(joining(" · "));
    return name.isEmpty() ? row.key() : name;
  }

  public Messages messages() {
    return page.messages();
  }

  public String css(String part) {
    return options.classes.getOrDefault(part, "");
  }

  /** The field, if the visitor is to have a filter for it. */
  public Optional<FieldSchema> filterable(String name) {
    return schema
        .field(name)
        .filter(field -> field.filterable() && !options.fixed.containsKey(name));
  }

  public List<FieldSchema> rowFilters(List<String> shown) {
    return options.filterRow
        ? shown.stream().flatMap(name -> filterable(name).stream()).toList()
        : List.of();
  }

  public List<FieldSchema> panelFilters(List<String> shown) {
    List<FieldSchema> inRow = rowFilters(shown);
    return Stream.concat(shown.stream(), options.moreFilters.stream())
        .distinct()
        .flatMap(name -> filterable(name).stream())
        .filter(field -> !inRow.contains(field))
        .toList();
  }

  public String heading(String name) {
    String own = options.headings.get(name);
    return own == null ? page.messages().title(options.table, name) : own;
  }

  /** The request that a URL makes, within the author's conditions and the chosen view. */
  public SprunjeRequest request(UrlState state) {
    SprunjeRequest view = new Views(this).in(state);
    SprunjeRequest own = Choices.parse(state.own()).withProblems(view.problems());
    return ask(own.sort().isEmpty() ? own.sortBy(view.sort()) : own, view.conditions(), true);
  }

  /** A request of a plugin, which brings its controls with it. */
  public SprunjeRequest forPlugin(SprunjeRequest request) {
    return ask(request, List.of(), false);
  }

  private SprunjeRequest ask(SprunjeRequest request, List<Condition> view, boolean ownControls) {
    Formats formats = formats(request.zone().orElse(page.settings().zone()));
    Condition bounds = Condition.and(Fixed.of(this), new Condition.And(view));
    Set<String> unsearched = request.internal().unsearched();
    return page.ask(
        request.where(bounds),
        new Visitor(schema, formats, this::heading, ownControls, bounds, unsearched));
  }

  public Formats formats(ZoneId zone) {
    return new Formats(page.messages(), options.table, options.patterns, zone);
  }

  /** A page is built in memory, so it holds no more than a numeric size may. */
  public int largestSize() {
    return Math.min(schema.maxSize(), page.settings().get(Limit.PAGE_SIZE));
  }

  public int usualSize() {
    int declared = schema.defaultSize() == Window.ALL ? USUAL_SIZE : schema.defaultSize();
    return Math.min(options.size > 0 ? options.size : declared, largestSize());
  }
}
