package io.sprunje.ui.internal.work;

import io.sprunje.declare.DeclarationException;
import io.sprunje.request.Condition;
import io.sprunje.request.Format;
import io.sprunje.request.Parameters;
import io.sprunje.servlet.internal.standard.NativeEndpoint;
import io.sprunje.ui.internal.fetch.Reply;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.TableOptions;
import io.sprunje.ui.internal.state.Ticks;
import io.sprunje.ui.internal.state.UrlState;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/**
 * The files that a table sends in place of its page. Rows and columns keep to the author's choices.
 */
public final class Exports {
  private Exports() {}

  /** Those of the author's choice that can be written. */
  public static List<Format> formats(TableOptions options) {
    return options.exports.stream().filter(Format::isAvailable).toList();
  }

  /** Those that take all of a selection's rows. */
  public static List<Format> files(TableOptions options) {
    return formats(options).stream().filter(Format::isExport).toList();
  }

  public static Format named(String name) {
    return Stream.of(Format.values())
        .filter(format -> format.extension().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new DeclarationException(
                    "There is no export \"" + name + "\". Use csv, xlsx or json."));
  }

  /** A state's filters, order and columns: on all pages for a file, and else on its own page. */
  public static UrlState of(UrlState state, Format format) {
    UrlState rows = format.isExport() ? state.firstPage().without(List.of("size")) : state;
    return rows.without(List.of("count", "density", "edit", "done", Ticks.PARAMETER));
  }

  public static void send(Layout layout, UrlState state, Condition rows, Format format, Reply reply)
      throws IOException {
    List<String> fields =
        layout.shown(state).stream().filter(name -> layout.output(name).isPresent()).toList();
    UrlState chosen = of(state, format).set("fields", String.join(",", fields));
    Parameters wanted = chosen.own().plus("format", format.extension());
    if (!format.isExport() && !wanted.has("size")) {
      wanted = wanted.plus("size", String.valueOf(layout.usualSize()));
    }
    new NativeEndpoint(
            (sent, settings) -> layout.request(state.with(sent)).where(rows).withListable(false))
        .answer(layout.table(), reply.exchange(wanted));
  }
}
