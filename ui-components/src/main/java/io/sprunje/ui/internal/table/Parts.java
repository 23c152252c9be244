package io.sprunje.ui.internal.table;

import static java.util.stream.Collectors.joining;

import io.sprunje.request.Parameters;
import io.sprunje.ui.internal.filter.Chips;
import io.sprunje.ui.internal.filter.ControlMarkup;
import io.sprunje.ui.internal.filter.Controls;
import io.sprunje.ui.internal.filter.FilterForm;
import io.sprunje.ui.internal.grid.Columns;
import io.sprunje.ui.internal.grid.Grid;
import io.sprunje.ui.internal.grid.PagerMarkup;
import io.sprunje.ui.internal.grid.Paging;
import io.sprunje.ui.internal.grid.Rows;
import io.sprunje.ui.internal.grid.Sorting;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.read.Views;
import io.sprunje.ui.internal.state.Form;
import io.sprunje.ui.internal.state.Link;
import io.sprunje.ui.internal.work.Exports;
import io.sprunje.ui.internal.work.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that the fragments of a table print, from one reading of it. */
public final class Parts {
  private final String id;
  private final String key;
  private final Reading reading;
  private final Layout layout;
  private final Controls controls;
  private final Sorting sorting;
  private final Paging paging;
  private final Grid grid;
  private final FilterForm row;
  private final FilterForm panel;
  private final Workbench work;

  /** One view's tab. */
  public record Tab(String id, String text, String href, String count, boolean current) {}

  Parts(String id, String key, Reading reading, @Nullable Outcome outcome) {
    this.id = id;
    this.key = key;
    this.reading = reading;
    this.layout = reading.layout;
    this.controls = new Controls(id, reading);
    this.sorting = new Sorting(reading);
    this.paging = new Paging(reading);
    this.grid = new Grid(id, reading, sorting);
    this.row =
        new FilterForm(id + "-row-form", reading, controls, layout.rowFilters(reading.shown));
    this.panel =
        new FilterForm(id + "-panel-form", reading, controls, layout.panelFilters(reading.shown));
    this.work = new Workbench(id, key, reading, outcome);
  }

  public Reading reading() {
    return reading;
  }

  /** The URL of what is shown, without the visitor's mistakes. */
  public String url() {
    return reading.state.href();
  }

  /** For the script: "slow" or "lacking" if summaries are to be fetched after the rows. */
  public @Nullable String summaries() {
    return reading.lacksSummaries() && !reading.gaveUp ? "lacking" : reading.slow ? "slow" : null;
  }

  /** The link for a visitor with no script to the summaries that were left out. */
  public String withSummaries() {
    return reading.state.set("count", "true").href();
  }

  public Grid grid() {
    return grid;
  }

  public List<Rows.Piece> rows() {
    return Rows.of(id, reading, grid, work.tools());
  }

  public Sorting sorting() {
    return sorting;
  }

  public Paging paging() {
    return paging;
  }

  public PagerMarkup pager() {
    return new PagerMarkup(id, layout, paging);
  }

  public Workbench work() {
    return work;
  }

  public Chips chips() {
    return new Chips(reading, controls);
  }

  public boolean filtered() {
    return !reading.state.conditions().isEmpty();
  }

  /** The search box, or null if the table has nothing to search. */
  public @Nullable String search() {
    return layout.schema().searchable().isEmpty()
        ? null
        : new ControlMarkup(layout, searchForm(), reading.state.prefix()).of(controls.search());
  }

  public Form searchForm() {
    return Form.replacing(id + "-search-form", reading.state, List.of("search"), List.of());
  }

  public FilterForm row() {
    return row;
  }

  public FilterForm panel() {
    return panel;
  }

  public Columns columns() {
    return new Columns(id, reading);
  }

  public List<Tab> tabs() {
    return new Views(layout)
        .tabs(reading.state).stream()
            .map(
                tab -> {
                  Long count = reading.viewCounts.get(tab.name());
                  return new Tab(
                      id + "-view-" + Markup.id(tab.name()),
                      tab.text(),
                      tab.state().href(),
                      count == null ? "" : reading.formats.count(count),
                      tab.current());
                })
            .toList();
  }

  /** Downloads of the current view: its filters, order and columns. */
  public List<Link> exports() {
    return Exports.formats(layout.options()).stream()
        .map(
            format -> {
              Parameters view = new Parameters(Exports.of(reading.state, format).inUrl());
              String name = layout.messages().get("export." + format.extension());
              return new Link(
                  name,
                  layout.page().fetchUrl(view, key + format.extension()),
                  layout.messages().get("export", name));
            })
        .toList();
  }

  /** The mistakes that have no input to stand beside. */
  public List<String> notices() {
    List<String> beside = new ArrayList<>(row.parameters());
    beside.addAll(panel.parameters());
    if (!layout.schema().searchable().isEmpty()) {
      beside.add("search");
    }
    Messages messages = layout.messages();
    Stream<String> ignored =
        reading.problems.entrySet().stream()
            .filter(problem -> !beside.contains(problem.getKey()))
            .map(
                problem ->
                    messages.get(
                        "ignored",
                        reading.state.prefix() + problem.getKey(),
                        messages.describe(problem.getValue())));
    return Stream.concat(ignored, work.lost().stream()).toList();
  }

  /** What the live region says after an update. */
  public String announcement() {
    Stream<String> mistakes = reading.problems.values().stream().map(layout.messages()::describe);
    return Stream.concat(mistakes, Stream.of(work.done(), work.refusal(), paging.summary()))
        .filter(text -> !text.isEmpty())
        .collect(joining(" "));
  }
}
