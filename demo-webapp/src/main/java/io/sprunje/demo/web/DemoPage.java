package io.sprunje.demo.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * One page of the demo.
 *
 * @param path its path below the context, which also names its template
 * @param source the class in the tables package that the page shows
 */
public record DemoPage(String path, String title, String about, String source) {
  static final DemoPage HOME =
      new DemoPage(
          "/",
          "A music store’s back office",
          "Each page is a table or two, declared once in Java and rendered by a line of Thymeleaf.",
          "StoreTables");

  static final List<DemoPage> ALL =
      List.of(
          new DemoPage(
              "/tracks",
              "Tracks",
              "Search, facets, totals, exports, and a column made in Java.",
              "TrackSprunje"),
          new DemoPage(
              "/customers",
              "Customers",
              "Cells of your own: a badge and a link.",
              "CustomerSprunje"),
          new DemoPage(
              "/invoices",
              "Invoices",
              "Date and number ranges, a default sort and a sum.",
              "InvoiceSprunje"),
          new DemoPage(
              "/two-tables",
              "Two tables",
              "Independent tables. The first has rows that are links, and the second skips its count.",
              "AlbumSprunje"),
          new DemoPage(
              "/dropdowns",
              "Dropdowns",
              "Single, multiple, remote, and dependent on one another.",
              "TrackSprunje"),
          new DemoPage(
              "/my-customers",
              "My customers",
              "An access rule. Sign in as rep3, rep4 or rep5 with the password demo.",
              "StoreTables"),
          new DemoPage(
              "/my-invoices",
              "My invoices",
              "Select, act and edit. Sign in as rep3, rep4 or rep5 with the password demo.",
              "InvoiceDesk"),
          new DemoPage(
              "/bootstrap",
              "Bootstrap",
              "The fragments one by one, in Bootstrap’s classes.",
              "InvoiceSprunje"),
          new DemoPage(
              "/widgets/tablesorter",
              "tablesorter",
              "The real plugin and its pager, with no glue code.",
              "TrackSprunje"),
          new DemoPage(
              "/widgets/select2",
              "select2",
              "The real plugin, over rows and over a field’s values.",
              "ArtistSprunje"),
          new DemoPage(
              "/widgets/datatables",
              "DataTables",
              "The real plugin, in server-side mode.",
              "TrackSprunje"));

  private static final Map<String, String> RESOURCES = new ConcurrentHashMap<>();

  /** The servlet mappings, in which the empty one is the context's root. */
  public static String[] mappings() {
    return Stream.concat(Stream.of(""), ALL.stream().map(DemoPage::path)).toArray(String[]::new);
  }

  static DemoPage at(String servletPath) {
    return ALL.stream().filter(page -> page.path.equals(servletPath)).findFirst().orElse(HOME);
  }

  public boolean isHome() {
    return equals(HOME);
  }

  /** Whether the page has a third party's stylesheet, which has no dark colours. */
  public boolean lightOnly() {
    return path.startsWith("/widgets/") || path.equals("/bootstrap");
  }

  String template() {
    return isHome() ? "pages/home" : "pages" + path;
  }

  /** The table's class, from the very file that was compiled. */
  public String java() {
    String text = resource("/sources/" + source + ".java");
    return text.substring(text.indexOf("public final class"));
  }

  /** What the page's template has in its section element. */
  public String thymeleaf() {
    String text = resource("/templates/" + template() + ".html");
    return text.substring(
            text.indexOf('\n', text.indexOf("<section")) + 1, text.lastIndexOf("</section>"))
        .stripTrailing()
        .stripIndent();
  }

  private static String resource(String name) {
    return RESOURCES.computeIfAbsent(name, DemoPage::read);
  }

  private static String read(String name) {
    try (InputStream in = DemoPage.class.getResourceAsStream(name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
