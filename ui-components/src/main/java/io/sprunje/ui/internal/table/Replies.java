package io.sprunje.ui.internal.table;

import io.sprunje.request.Format;
import io.sprunje.request.Parameters;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.servlet.internal.datatables.DataTablesEndpoint;
import io.sprunje.servlet.internal.standard.NativeEndpoint;
import io.sprunje.servlet.internal.tablesorter.TablesorterEndpoint;
import io.sprunje.ui.internal.fetch.Reply;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.state.Choices;
import io.sprunje.ui.internal.state.UrlState;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a table sends in place of its page. Rows and columns keep to the author's choices. */
final class Replies {
  private Replies() {}

  static List<Format> exportFormats() {
    return Stream.of(Format.values()).filter(f -> f.isExport() && f.isAvailable()).toList();
  }

  /** A view's filters, order and columns, on all pages. */
  static UrlState allPages(UrlState view) {
    return view.firstPage().without(List.of("size", "count"));
  }

  static void export(Layout layout, UrlState view, Format format, Reply reply) throws IOException {
    List<String> fields =
        layout.shown(SprunjeRequest.parse(view.own()).fields()).stream()
            .filter(name -> layout.output(name).isPresent())
            .toList();
    Parameters wanted = withFields(allPages(view).own(), fields).plus("format", format.extension());
    new NativeEndpoint((sent, settings) -> layout.ask(Choices.parse(sent), true))
        .answer(layout.table(), reply.exchange(wanted));
  }

  static void widget(Layout layout, boolean tablesorter, Reply reply) throws IOException {
    Parameters wanted = withFields(reply.asked(), layout.usualFields());
    UnaryOperator<SprunjeRequest> ask = request -> layout.ask(request, false);
    if (tablesorter) {
      TablesorterEndpoint.answer(layout.table(), ask, reply.exchange(wanted));
    } else {
      DataTablesEndpoint.answer(layout.table(), ask, reply.exchange(wanted));
    }
  }

  private static Parameters withFields(Parameters sent, List<String> fields) {
    return sent.without(p -> p.base().equals("fields")).plus("fields", String.join(",", fields));
  }
}
