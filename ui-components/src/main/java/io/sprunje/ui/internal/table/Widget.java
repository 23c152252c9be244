package io.sprunje.ui.internal.table;

import io.sprunje.request.Parameters;
import io.sprunje.request.SortKey;
import io.sprunje.schema.FieldSchema;
import io.sprunje.servlet.internal.datatables.DataTablesEndpoint;
import io.sprunje.servlet.internal.tablesorter.TablesorterEndpoint;
import io.sprunje.ui.internal.fetch.Reply;
import io.sprunje.ui.internal.page.Page;
import io.sprunje.ui.internal.page.Visitor;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.TableOptions;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * What a plugin's table starts from; the plugin fetches the rows itself.
 *
 * @param sortedBy the position of the column that the default sort starts with, or -1
 */
public record Widget(
    String url,
    List<Heading> headings,
    int size,
    List<Integer> sizes,
    int sortedBy,
    boolean descending) {
  /** One column. */
  public record Heading(FieldSchema field, String text) {}

  static Widget of(Layout layout, String protocol, String target) {
    List<String> names = layout.usualFields();
    Set<Integer> sizes = new TreeSet<>(layout.options().sizes);
    sizes.add(layout.usualSize());
    sizes.removeIf(size -> size > layout.largestSize());
    Optional<SortKey> first =
        layout.schema().defaultSort().stream()
            .findFirst()
            .filter(key -> layout.schema().names(FieldSchema::sortable).contains(key.field()));
    return new Widget(
        url(layout, protocol, target),
        names.stream()
            .map(name -> new Heading(layout.output(name).orElseThrow(), layout.heading(name)))
            .toList(),
        layout.usualSize(),
        List.copyOf(sizes),
        first.map(key -> names.indexOf(key.field())).orElse(-1),
        first.filter(SortKey::descending).isPresent());
  }

  /** Answers a plugin through the page. Its columns are the author's, whatever it asks for. */
  static void answer(Layout layout, boolean tablesorter, Reply reply) throws IOException {
    Parameters wanted =
        reply
            .asked()
            .without(p -> p.base().equals("fields"))
            .plus("fields", String.join(",", layout.usualFields()));
    if (tablesorter) {
      TablesorterEndpoint.answer(layout.table(), layout::forPlugin, reply.exchange(wanted));
    } else {
      DataTablesEndpoint.answer(layout.table(), layout::forPlugin, reply.exchange(wanted));
    }
  }

  private static String url(Layout layout, String protocol, String target) {
    Page page = layout.page();
    TableOptions options = layout.options();
    boolean labelled =
        layout.usualFields().stream()
            .flatMap(name -> layout.output(name).stream())
            .anyMatch(Visitor::needsLabels);
    return options.fixed.isEmpty()
            && (!labelled || page.posted())
            && page.isWhole(options.source, layout.table())
        ? page.api(
            protocol + "/" + options.table,
            Parameters.NONE.plus("fields", String.join(",", layout.usualFields())))
        : page.fetchUrl(page.parameters(), target);
  }
}
