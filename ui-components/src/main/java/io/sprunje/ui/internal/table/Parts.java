package io.sprunje.ui.internal.table;

import static java.util.stream.Collectors.joining;

import io.sprunje.request.Parameters;
import io.sprunje.ui.internal.filter.Chips;
import io.sprunje.ui.internal.filter.Control;
import io.sprunje.ui.internal.filter.Controls;
import io.sprunje.ui.internal.grid.Grid;
import io.sprunje.ui.internal.grid.Paging;
import io.sprunje.ui.internal.grid.Sorting;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.Choices;
import io.sprunje.ui.internal.state.Form;
import io.sprunje.ui.internal.state.Link;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that the fragments of a table print, from one reading of it. */
public final class Parts {
  private final String id;
  private final String key;
  private final Reading reading;
  private final Controls controls;
  private final Sorting sorting;
  private final Paging paging;
  private final Grid grid;
  private final List<Control> row;
  private final List<Control> panel;

  Parts(String id, String key, Reading reading) {
    this.id = id;
    this.key = key;
    this.reading = reading;
    this.controls = new Controls(id, reading);
    this.sorting = new Sorting(reading);
    this.paging = new Paging(reading);
    List<String> shown = reading.shown();
    Map<String, Control> inRow = new LinkedHashMap<>();
    reading.layout.rowFilters(shown).forEach(field -> inRow.put(field.name(), controls.of(field)));
    this.row = List.copyOf(inRow.values());
    this.panel = reading.layout.panelFilters(shown).stream().map(controls::of).toList();
    this.grid = new Grid(reading, sorting, inRow);
  }

  /** The URL of what is shown, without the visitor's mistakes. */
  public String url() {
    return reading.state.href();
  }

  public Grid grid() {
    return grid;
  }

  public Sorting sorting() {
    return sorting;
  }

  public Paging paging() {
    return paging;
  }

  public Chips chips() {
    return new Chips(reading, controls);
  }

  public boolean filtered() {
    return !reading.state.conditions().isEmpty();
  }

  public Control.@Nullable Input search() {
    return reading.layout.schema().searchable().isEmpty() ? null : controls.search();
  }

  public Form searchForm() {
    return Form.replacing(id + "-search-form", reading.state, List.of("search"));
  }

  public Form rowForm() {
    return Form.replacing(id + "-row-form", reading.state, parameters(row));
  }

  public List<Control> panel() {
    return panel;
  }

  public Form panelForm() {
    return Form.replacing(id + "-panel-form", reading.state, parameters(panel));
  }

  /** Other columns are no reason to leave the page. */
  public Form columnsForm() {
    return new Form(id + "-columns-form", reading.state.without(List.of("fields")).inUrl(), "");
  }

  private String columnsName() {
    return reading.state.prefix() + "fields";
  }

  public List<Control.Choice> columns() {
    Layout layout = reading.layout;
    List<String> shown = reading.shown();
    return layout.offered().stream()
        .filter(name -> layout.output(name).isPresent())
        .map(
            name ->
                new Control.Choice(
                    columnsName(), name, layout.heading(name), null, shown.contains(name)))
        .toList();
  }

  /** Downloads of the current view: its filters, order and columns, on all pages. */
  public List<Link> exports() {
    Page page = reading.layout.page();
    Messages messages = page.messages();
    Parameters view = new Parameters(Replies.allPages(reading.state).inUrl());
    return Replies.exportFormats().stream()
        .map(
            format -> {
              String name = messages.get("export." + format.extension());
              String href = page.fetchUrl(view, key + format.extension());
              return new Link(name, href, messages.get("export", name));
            })
        .toList();
  }

  /** The mistakes that have no input to stand beside. */
  public List<String> notices() {
    List<String> beside = new ArrayList<>(parameters(row));
    beside.addAll(parameters(panel));
    if (search() != null) {
      beside.add("search");
    }
    Messages messages = reading.layout.page().messages();
    return reading.problems.entrySet().stream()
        .filter(problem -> !beside.contains(problem.getKey()))
        .map(
            problem ->
                messages.get(
                    "ignored",
                    reading.state.prefix() + problem.getKey(),
                    messages.describe(problem.getValue())))
        .toList();
  }

  /** What the live region says after an update. */
  public String announcement() {
    Messages messages = reading.layout.page().messages();
    Stream<String> mistakes = reading.problems.values().stream().map(messages::describe);
    return Stream.concat(mistakes, Stream.of(paging.summary())).collect(joining(" "));
  }

  private static List<String> parameters(List<Control> controls) {
    return controls.stream()
        .flatMap(control -> control.inputs().stream())
        .flatMap(input -> Choices.names(input.parameter()).stream())
        .toList();
  }
}
