package io.sprunje.ui.internal.work;

import io.sprunje.request.Condition;
import io.sprunje.request.Format;
import io.sprunje.request.Parameters;
import io.sprunje.servlet.internal.standard.NativeEndpoint;
import io.sprunje.ui.internal.fetch.Reply;
import io.sprunje.ui.internal.read.Layout;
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

  public static List<Format> formats() {
    return Stream.of(Format.values()).filter(f -> f.isExport() && f.isAvailable()).toList();
  }

  /** A state's filters, order and columns, on all pages. */
  public static UrlState allPages(UrlState state) {
    return state
        .firstPage()
        .without(List.of("size", "count", "density", "edit", "done", Ticks.PARAMETER));
  }

  public static void send(Layout layout, UrlState state, Condition rows, Format format, Reply reply)
      throws IOException {
    List<String> fields =
        layout.shown(state).stream().filter(name -> layout.output(name).isPresent()).toList();
    Parameters wanted =
        allPages(state)
            .set("fields", String.join(",", fields))
            .own()
            .plus("format", format.extension());
    new NativeEndpoint((sent, settings) -> layout.request(state.with(sent)).where(rows))
        .answer(layout.table(), reply.exchange(wanted));
  }
}
