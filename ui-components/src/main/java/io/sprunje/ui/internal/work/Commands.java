package io.sprunje.ui.internal.work;

import io.sprunje.change.ChangeRefusedException;
import io.sprunje.internal.budget.Budget;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.BadValueException;
import io.sprunje.request.CountCache;
import io.sprunje.request.Format;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problems;
import io.sprunje.result.UnavailableException;
import io.sprunje.servlet.access.AccessDeniedException;
import io.sprunje.servlet.internal.http.Failure;
import io.sprunje.servlet.internal.http.Origins;
import io.sprunje.servlet.internal.http.RequestReader;
import io.sprunje.ui.action.Action;
import io.sprunje.ui.internal.edit.Draft;
import io.sprunje.ui.internal.edit.Saving;
import io.sprunje.ui.internal.fetch.Reply;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.state.Ticks;
import io.sprunje.ui.internal.state.UrlState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Answers a table's two forms. They are sent to the page's own URL, so the controller has run
 * again, and the table has the very scope that the visitor was shown. A success leads on to a plain
 * URL, and anything else is left for the page to show.
 */
public record Commands(String key, Supplier<Layout> layout, UrlState state, Page page) {
  private static final int FORBIDDEN = 403;

  /** What the last form has left for this rendering to show, if anything. */
  public Optional<Outcome> outcome() {
    return page.request().getAttribute(attribute()) instanceof Outcome outcome
        ? Optional.of(outcome)
        : Optional.empty();
  }

  /** The selection's form: a step that keeps the ticks, an export, or an action. */
  public Optional<Reply.Work> select() {
    return guarded(this::select);
  }

  public Optional<Reply.Work> save() {
    return guarded(this::save);
  }

  private Optional<Reply.Work> guarded(Function<Parameters, Optional<Reply.Work>> step) {
    try {
      if (page.posted()) {
        Origins.requireOwn(page.request());
      }
      Problems problems = new Problems();
      Parameters sent =
          new RequestReader(page.request(), page.settings(), new Budget(page.settings()))
              .queryAndAnyForm(problems);
      problems.throwIfAny();
      return step.apply(sent);
    } catch (Failure | BadRequestException | AccessDeniedException | UnavailableException e) {
      return Optional.of(
          reply -> {
            throw e;
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Optional<Reply.Work> select(Parameters sent) {
    List<String> shown =
        sent.values("sprunje.shown").stream()
            .flatMap(keys -> Stream.of(keys.split("\\*", -1)))
            .map(Ticks::fromForm)
            .toList();
    String command = sent.values("sprunje.do").stream().findFirst().orElse("");
    List<String> ticked =
        command.equals("page")
            ? shown
            : sent.values("sprunje.tick").stream().map(Ticks::fromForm).toList();
    Ticks ticks = Ticks.in(state).with(shown, ticked);
    UrlState now = ticks.into(state.without(List.of("done")));
    if (command.equals("page") || command.isEmpty()) {
      return redirect(now);
    } else if (command.startsWith("?") || command.startsWith("/")) {
      return redirect(
          ticks.into(state.at(Parameters.parse(command.substring(command.indexOf('?') + 1)))));
    }
    String[] parts = command.split("\\*", 3);
    Optional<Format> format =
        Exports.files(layout.get().options()).stream()
            .filter(each -> each.extension().equals(command))
            .findFirst();
    if (format.isEmpty()) {
      return act(now, parts, sent);
    }
    return ticks.isEmpty()
        ? show(Outcome.refused(now, 400, page.messages().get("select.first")))
        : Optional.of(
            reply ->
                Exports.send(
                    layout.get(), ticks.filtersIn(now), ticks.condition(), format.get(), reply));
  }

  /** The command is {@code rows*NAME}, or {@code row*NAME*KEY}. */
  private Optional<Reply.Work> act(UrlState now, String[] command, Parameters sent) {
    Layout readable = layout.get();
    boolean single = command.length == 3;
    Optional<Action> action =
        (single ? readable.options().rowActions : readable.options().actions)
            .stream()
                .filter(each -> command.length > 1 && each.name().equals(command[1]))
                .findFirst();
    Optional<Layout> writable = Rights.of(readable);
    if (!page.posted() || action.isEmpty() || writable.isEmpty()) {
      return show(Outcome.refused(now, FORBIDDEN, page.messages().get("refused.READ_ONLY")));
    }
    Ticks ticks = single ? new Ticks(false, Set.of(Ticks.fromForm(command[2]))) : Ticks.in(now);
    if (ticks.isEmpty()) {
      return show(Outcome.refused(now, 400, page.messages().get("select.first")));
    }
    try {
      return page.read(
          manager ->
              run(action.get(), SelectedRows.of(writable.get(), now, ticks, manager), now, sent));
    } catch (BadValueException e) {
      return show(Outcome.refused(now, 422, page.messages().describe(e.at(""))));
    } catch (BadRequestException e) {
      return show(Outcome.refused(now, 422, page.messages().describe(e.problems().get(0))));
    } catch (AccessDeniedException e) {
      return show(Outcome.refused(now, e.status(), page.messages().get("refused.READ_ONLY")));
    } catch (UnavailableException e) {
      return show(Outcome.refused(now, Failure.of(e).status(), page.messages().get("unavailable")));
    } catch (ChangeRefusedException e) {
      return show(
          Outcome.refused(
              now, Failure.of(e).status(), page.messages().get("refused." + e.reason())));
    }
  }

  private Optional<Reply.Work> run(
      Action action, SelectedRows rows, UrlState now, Parameters sent) {
    String command = sent.values("sprunje.do").get(0);
    if (rows.count() == 0) {
      return show(Outcome.refused(now, 404, page.messages().get("refused.NOT_FOUND")));
    } else if (action.isConfirmed()
        && !sent.values("sprunje.confirmed").contains(String.valueOf(rows.count()))) {
      return show(
          new Outcome(
              now, 200, "", question(action, command, rows.count(), rows.names(now)), Draft.NONE));
    }
    action.runOn(rows);
    page.settings().cache().ifPresent(CountCache::clear);
    UrlState after = command.startsWith("rows*") ? Ticks.NONE.into(now) : now;
    return redirect(after.set("done", action.name() + "*" + rows.count()));
  }

  /** The yes carries the number, so if other rows match by then, the visitor is asked again. */
  private Outcome.Question question(Action action, String command, long count, List<String> names) {
    Messages messages = page.messages();
    String label = messages.action(action.name());
    String text =
        messages
            .own("action." + action.name() + ".confirm", count)
            .orElseGet(() -> messages.count("confirm", count, label));
    return new Outcome.Question(text, label, command, count, names);
  }

  private Optional<Reply.Work> save(Parameters sent) {
    Layout readable = layout.get();
    Optional<Layout> writable = Rights.of(readable).filter(granted -> page.posted());
    Saving saving = new Saving(writable.orElse(readable), state, sent);
    Optional<Draft> draft =
        writable.isEmpty()
            ? Optional.of(saving.refused(page.messages().get("refused.READ_ONLY"), FORBIDDEN))
            : saving.save(state.value("edit").orElse(""));
    return draft.isEmpty()
        ? redirect(state.without(List.of("edit")).set("done", "*1"))
        : show(new Outcome(state, draft.get().status(), "", null, draft.get()));
  }

  private static Optional<Reply.Work> redirect(UrlState to) {
    return Optional.of(reply -> reply.redirect(to.href()));
  }

  private Optional<Reply.Work> show(Outcome outcome) {
    page.request().setAttribute(attribute(), outcome);
    page.setStatus(outcome.status());
    return Optional.empty();
  }

  private String attribute() {
    return Commands.class.getName() + ":" + key;
  }
}
