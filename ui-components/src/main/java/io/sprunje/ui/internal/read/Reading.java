package io.sprunje.ui.internal.read;

import io.sprunje.request.BadRequestException;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.request.Window;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import io.sprunje.ui.internal.page.Formats;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.state.Choices;
import io.sprunje.ui.internal.state.LocalNumbers;
import io.sprunje.ui.internal.state.UrlState;
import jakarta.persistence.EntityManager;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the table for a URL. Whatever is wrong with the URL, it ends with a page of rows. */
public final class Reading {
  public final Layout layout;

  /** What the visitor sent, mistakes included. */
  public final UrlState typed;

  /** What is wrong, by native parameter. Those parameters are left out of {@link #state}. */
  public final Map<String, Problem> problems = new LinkedHashMap<>();

  public UrlState state;
  public final SprunjeResult result;
  public final Formats formats;

  public Reading(Layout layout, UrlState sent) {
    this.layout = layout;
    this.typed = sent;
    this.state = sent.with(withPlainNumbers(sent.own()));
    Page page = layout.page();
    page.malformed().stream()
        .filter(p -> p.omitted() == 0)
        .forEach(p -> sent.nativeName(p.parameter()).ifPresent(name -> problems.put(name, p)));
    this.result = page.read(manager -> withinTheRows(manager, withoutMistakes(manager)));
    this.formats = layout.formats(result.zone());
  }

  public List<String> shown() {
    return layout.shown(SprunjeRequest.parse(state.own()).fields());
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
    LocalNumbers numbers = new LocalNumbers(layout.page().messages().locale());
    Set<String> rangeEnds =
        layout.schema().names(field -> field.kind().isNumber()).stream()
            .flatMap(name -> Stream.of("filters[" + name + "][gte]", "filters[" + name + "][lte]"))
            .collect(Collectors.toSet());
    return new Parameters(
        own.all().stream()
            .map(
                p ->
                    rangeEnds.contains(p.name())
                        ? new Parameter(p.name(), numbers.toUrl(p.value()))
                        : p)
            .toList());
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
      return run(manager, request().withWindow(Window.before(null, window.size())));
    }
    long last = Math.max(0, found.countFiltered().getAsLong() - 1) / window.size();
    state = last == 0 ? state : state.set("page", last);
    return run(manager, request());
  }

  private SprunjeRequest request() {
    SprunjeRequest request = layout.ask(Choices.parse(state.own()), true);
    Window window = request.window();
    int size =
        window.size() == Window.ALL
            ? layout.largestSize()
            : window.size() == Window.DEFAULT_SIZE ? layout.usualSize() : window.size();
    List<String> shown = layout.shown(request.fields());
    List<String> listed =
        Stream.concat(layout.rowFilters(shown).stream(), layout.panelFilters(shown).stream())
            .filter(FieldSchema::listable)
            .map(FieldSchema::name)
            .toList();
    // An author's fragment may use any field. The URL's own choice stays in, to be checked.
    List<String> needed =
        layout.options().cells.isEmpty() ? shown : layout.schema().names(FieldSchema::output);
    boolean counted = layout.options().count && request.count();
    return request
        .withWindow(window.withSize(size))
        .withFields(Stream.concat(needed.stream(), request.fields().stream()).toList())
        .withCount(counted)
        .withTotals(counted)
        .withFacets(counted ? listed : List.of())
        .withListable(!counted && !listed.isEmpty());
  }

  private SprunjeResult run(EntityManager manager, SprunjeRequest request) {
    return layout.table().run(manager, request, layout.page().settings());
  }
}
