package io.sprunje.servlet.internal.slashdb;

import io.sprunje.internal.value.Texts;
import io.sprunje.internal.work.Printer;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.stream.Stream;

/** A plain page for browsing the data by its links. */
final class HtmlView implements View {
  @Override
  public void write(Resource resource, SprunjeResult result, OutputStream out) throws IOException {
    Shape shape = resource.shape();
    Markup html = new Markup(out, "<!DOCTYPE html>").start("html", "lang", "en");
    html.start("head").start("title").text(shape.schema().name()).end().end().start("body");
    startTable(html, shape);
    Printer.print(result, row -> row(html, shape, row, result.zone()));
    html.finish();
  }

  @Override
  public void describe(Resource resource, OutputStream out) {
    throw new IllegalStateException("Modifiers refuses a schema for HTML.");
  }

  private static void startTable(Markup html, Shape shape) throws IOException {
    html.start("table", "border", "1", "cellpadding", "4", "cellspacing", "0");
    html.start("caption").text(shape.schema().name()).end().start("thead").start("tr");
    for (String name :
        Stream.concat(shape.names().stream(), shape.branches().stream().map(Shape.Branch::name))
            .toList()) {
      html.start("th", "scope", "col").text(name).end();
    }
    html.end().end().start("tbody");
  }

  private static void row(Markup html, Shape shape, Row row, ZoneId zone) throws IOException {
    html.start("tr");
    Hrefs hrefs = shape.hrefs();
    for (String name : shape.names()) {
      String text = Texts.orEmpty(row.get(name), zone);
      if (hrefs != null && hrefs.keyFields().contains(name)) {
        html.start("td").start("a", "href", shape.href(row)).text(text).end().end();
      } else {
        html.start("td").text(text).end();
      }
    }
    for (Shape.Branch branch : shape.branches()) {
      Shape expanded = branch.expanded();
      html.start("td");
      if (expanded == null) {
        html.start("a", "href", shape.href(row, branch)).text(branch.name()).end();
      } else {
        startTable(html, expanded);
        for (Row related : row.related(branch.name())) {
          row(html, expanded, related, zone);
        }
        html.end().end();
      }
      html.end();
    }
    html.end();
  }
}
