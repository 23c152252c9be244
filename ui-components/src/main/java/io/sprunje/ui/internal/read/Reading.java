package io.sprunje.ui.internal.read;

import io.sprunje.internal.work.Faults;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.SprunjeResult;
import io.sprunje.result.UnavailableException;
import io.sprunje.schema.FieldSchema;
import io.sprunje.ui.internal.page.Depth;
import io.sprunje.ui.internal.page.Formats;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.state.LocalNumbers;
import io.sprunje.ui.internal.state.Ticks;
import io.sprunje.ui.internal.state.UrlState;
import jakarta.persistence.EntityManager;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Reads the table for a URL. Whatever is wrong with the URL, it ends with a page of rows. */
public final class Reading {
  /** Past this, the script shows rows first and lets the summaries follow. */
  private static final Duration SLOW = Duration.ofMillis(400);

  public final Layout layout;

  /** What the visitor sent, mistakes included. */
  public final UrlState typed;

  /** What is wrong, by native parameter. Those parameters are left out of {@link #state}. */
  public final Map<String, Problem> problems = new LinkedHashMap<>();

  /** The rows in each view, by its name, if they were counted. */
  public final Map<String, Long> viewCounts = new HashMap<>();

  public final SprunjeResult result;
  public final Formats formats;
  public final List<String> shown;
  public final Ticks ticks;
  public final boolean slow;
  public UrlState state;
  public Depth depth;

  /** Whether the summaries were wanted, and the database could not give them in time. */
  public boolean gaveUp;

  public Reading(Layout layout, UrlState sent) {
    long start = System.nanoTime();
    Page page = layout.page();
    this.layout = layout;
    this.typed = sent;
    this.state = sent.with(withPlainNumbers(sent.own())).without(List.of("done"));
    boolean later =
        (layout.options().summariesLater || page.wasSlow()) && sent.value("count").isEmpty();
    this.depth = page.depth().orElse(later ? Depth.ROWS : Depth.ALL);
    page.malformed().stream()
        .filter(p -> p.omitted() == 0)
        .forEach(p -> sent.nativeName(p.parameter()).ifPresent(name -> problems.put(name, p)));
    this.result = atLeastTheRows();
    this.formats = layout.formats(result.zone());
    this.shown = layout.shown(state);
    this.ticks = Ticks.in(state);
    this.state = ticks.isEmpty() ? ticks.into(state) : state;
    this.slow = gaveUp || System.nanoTime() - start > SLOW.toNanos();
  }

  /** Whether the script still has the facets and totals, which this rendering leaves out. */
  public boolean keepsSummaries() {
    return depth != Depth.ALL && !gaveUp && layout.page().depth().isPresent();
  }

  /** Whether the script is to keep its counts too, until new ones follow. */
  public boolean keepsCounts() {
    return keepsSummaries() && depth == Depth.ROWS;
  }

  /** Whether the page is shown without its summaries, which are still to be asked for. */
  public boolean lacksSummaries() {
    return depth == Depth.ROWS && !keepsSummaries();
  }

  public boolean isCompact() {
    return state.value("density").map("compact"::equals).orElse(layout.options().compact);
  }

  public int size() {
    return result.request().window().size();
  }

  /** The page's number from 0, unless it was reached by a cursor. */
  public OptionalLong pageIndex() {
    return result.request().window() instanceof Window.Page page
        ? OptionalLong.of(page.index())
        : OptionalLong.empty();
  }

  private Parameters withPlainNumbers(Parameters own) {
    List<Parameter> plain = new ArrayList<>();
    for (Parameter p : own.all()) {
      boolean rangeEnd =
          p.base().equals("filters")
              && layout.schema().names(field -> field.kind().isNumber()).stream()
                  .anyMatch(
                      name ->
                          List.of("filters[" + name + "][gte]", "filters[" + name + "][lte]")
                              .contains(p.name()));
      plain.add(
          rangeEnd
              ? new Parameter(
                  p.name(), new LocalNumbers(layout.messages().locale()).toUrl(p.value()))
              : p);
    }
    return new Parameters(plain);
  }

  private SprunjeResult atLeastTheRows() {
    try {
      return layout.page().read(this::read);
    } catch (UnavailableException e) {
      // With no connection to be had, asking for less would only make the visitor wait again.
      if (depth == Depth.ROWS || !Faults.isTooSlow(e)) {
        throw e;
      }
      depth = Depth.ROWS;
      gaveUp = true;
      return layout.page().read(this::read);
    }
  }

  private SprunjeResult read(EntityManager manager) {
    Views views = new Views(layout);
    views.check(manager, state);
    SprunjeResult found = withinTheRows(manager, withoutMistakes(manager));
    if (depth == Depth.ALL && found.countFiltered().isPresent()) {
      for (Views.Tab tab : views.tabs(state)) {
        viewCounts.put(
            tab.name(),
            tab.current()
                ? found.countFiltered().getAsLong()
                : layout
                    .table()
                    .validate(manager, layout.request(tab.state()), layout.page().settings())
                    .count());
      }
    }
    return found;
  }

  /** Each round drops at least one parameter, so this ends. */
  private SprunjeResult withoutMistakes(EntityManager manager) {
    while (true) {
      try {
        return run(manager, request());
      } catch (BadRequestException e) {
        // Mistakes that are only counted here are listed in a later round.
        e.problems().stream()
            .filter(problem -> problem.omitted() == 0)
            .forEach(problem -> problems.putIfAbsent(problem.parameter(), problem));
        UrlState rest =
            state.without(p -> problems.containsKey(p.name()) || problems.containsKey(p.base()));
        if (rest.equals(state)) {
          // Nothing of the visitor's is to blame, so the author's own choices are.
          throw e;
        }
        state = rest;
      }
    }
  }

  /** Past the end lies the last page, and before the start the first. */
  private SprunjeResult withinTheRows(EntityManager manager, SprunjeResult found) {
    Window window = found.request().window();
    if (!found.rows().isEmpty() || window.equals(Window.page(0, window.size()))) {
      return found;
    }
    state = state.firstPage();
    if (window instanceof Window.Keyset keyset && keyset.backward()) {
      return run(manager, request());
    } else if (found.countFiltered().isEmpty()) {
      // Only a key can find the last rows without a count.
      return run(
          manager,
          layout.schema().hasKey()
              ? request().withWindow(Window.before(null, window.size()))
              : request());
    }
    long last = Math.max(0, found.countFiltered().getAsLong() - 1) / window.size();
    state = last == 0 ? state : state.set("page", last);
    return run(manager, request());
  }

  private SprunjeRequest request() {
    SprunjeRequest request = layout.request(state);
    Window window = request.window();
    int size =
        window.size() == Window.ALL
            ? layout.largestSize()
            : window.size() == Window.DEFAULT_SIZE ? layout.usualSize() : window.size();
    List<String> columns = layout.shown(state);
    List<String> listed =
        Stream.concat(layout.rowFilters(columns).stream(), layout.panelFilters(columns).stream())
            .filter(FieldSchema::listable)
            .map(FieldSchema::name)
            .toList();
    // The URL's own choice stays in, to be checked.
    List<String> needed =
        layout.options().needsWholeRows() ? layout.schema().names(FieldSchema::output) : columns;
    boolean counted = layout.options().count && request.count();
    boolean whole = depth == Depth.ALL;
    return request
        .withWindow(window.withSize(size))
        .withFields(Stream.concat(needed.stream(), request.fields().stream()).toList())
        .withCount(counted && depth != Depth.ROWS)
        .withTotals(counted && whole)
        .withFacets(counted && whole ? listed : List.of())
        .withListable(!counted && whole && !listed.isEmpty());
  }

  private SprunjeResult run(EntityManager manager, SprunjeRequest request) {
    return layout.table().run(manager, request, layout.page().settings());
  }
}
