package io.sprunje.ui.internal.read;

import io.sprunje.declare.DeclarationException;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Condition;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.ui.internal.state.UrlState;
import jakarta.persistence.EntityManager;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The views that an author has named. */
public record Views(Layout layout) {
  private static final String PARAMETER = "view";

  /**
   * One tab.
   *
   * @param name empty for the tab of all rows
   */
  public record Tab(String name, String text, UrlState state, boolean current) {}

  /** None if the author has named no view. A view's own order and columns replace the visitor's. */
  public List<Tab> tabs(UrlState state) {
    Set<String> names = layout.options().views.keySet();
    String current = state.value(PARAMETER).orElse("");
    List<Tab> tabs = new ArrayList<>();
    if (!names.isEmpty()) {
      tabs.add(
          new Tab(
              "",
              layout.messages().get("view.all"),
              state.firstPage().without(List.of(PARAMETER)),
              current.isEmpty()));
    }
    for (String name : names) {
      List<String> own =
          parameters(name).all().stream()
              .map(Parameter::base)
              .filter(List.of("sorts", "fields")::contains)
              .toList();
      String text = layout.messages().title(layout.options().table, PARAMETER, name);
      tabs.add(
          new Tab(
              name,
              text,
              state.firstPage().without(own).set(PARAMETER, name),
              name.equals(current)));
    }
    return tabs;
  }

  /** The conditions, order and columns of the view that a URL names. */
  SprunjeRequest in(UrlState state) {
    Optional<String> name = state.value(PARAMETER);
    if (name.isEmpty()) {
      return SprunjeRequest.create();
    }
    List<String> names = List.copyOf(layout.options().views.keySet());
    if (!names.contains(name.get())) {
      String message = "There is no such view. Use one of: " + String.join(", ", names) + ".";
      return SprunjeRequest.create()
          .withProblems(
              List.of(new Problem(PARAMETER, Problem.Cause.NOT_A_CHOICE, message, names)));
    }
    return layout.options().views.get(name.get()) == null
        ? SprunjeRequest.create().where(Condition.scope(name.get()))
        : SprunjeRequest.parse(parameters(name.get()));
  }

  /** A mistake in a view is its author's, and must not be laid at the visitor's parameters. */
  void check(EntityManager manager, UrlState state) {
    for (String name : layout.options().views.keySet()) {
      try {
        SprunjeRequest alone = layout.request(state.with(Parameters.NONE).set(PARAMETER, name));
        layout.table().validate(manager, alone, layout.page().settings());
      } catch (BadRequestException e) {
        throw new DeclarationException(
            "The view \"" + name + "\": " + e.problems().get(0).message());
      }
    }
  }

  private Parameters parameters(String name) {
    return Parameters.parse(layout.options().views.get(name));
  }
}
