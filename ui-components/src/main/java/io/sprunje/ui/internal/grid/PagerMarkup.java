package io.sprunje.ui.internal.grid;

import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.state.Link;
import io.sprunje.ui.internal.state.UrlState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints the pager and the page-size picker. */
public final class PagerMarkup {
  private static final String POSITION = String.join(" ", UrlState.POSITION);

  /** Up to this many pages, all are always listed. */
  private static final int FEW_PAGES = 5;

  private final String id;
  private final Layout layout;
  private final Paging paging;
  private final Steps steps;

  public PagerMarkup(String id, Layout layout, Paging paging) {
    this.id = id;
    this.layout = layout;
    this.paging = paging;
    this.steps = new Steps(id, layout);
  }

  /** Its width depends only on how many pages there are, so that both ends stay where they are. */
  public String pages() {
    List<Paging.Item> items = paging.items();
    Messages messages = layout.messages();
    long last = items.isEmpty() ? 0 : paging.count();
    Markup html = new Markup();
    html.open("ul")
        .with("class", "sprunje-steps " + layout.css("PAGES"))
        .with("data-numbered", String.valueOf(!items.isEmpty()))
        .with("data-span", last == 0 ? "none" : last <= FEW_PAGES ? "few" : "many")
        .with("data-previous", paging.previous() == null ? messages.get("previous") : null)
        .with("data-next", paging.next() == null ? messages.get("next") : null);
    step(html, "previous", paging.previous());
    items.forEach(item -> item(html, item, POSITION, "page"));
    step(html, "next", paging.next());
    return html.close("ul").take();
  }

  public String sizes() {
    Markup html = new Markup();
    html.open("ul")
        .with("class", layout.css("PAGES"))
        .with("aria-label", layout.messages().get("sizes"));
    paging.sizes().forEach(item -> item(html, item, "size " + POSITION, "true"));
    return html.close("ul").take();
  }

  private void step(Markup html, String name, @Nullable String href) {
    if (href == null) {
      return;
    }
    boolean back = name.equals("previous");
    html.open("li")
        .with("id", id + "-" + name)
        .with("class", "sprunje-" + name + " " + layout.css("PAGE_ITEM"));
    steps
        .open(html, href, POSITION)
        .with("rel", back ? "prev" : "next")
        .with("class", layout.css("PAGE_LINK"));
    if (back) {
      html.open("span").with("aria-hidden", "true").text("‹").close("span").text(" ");
    }
    html.open("span").with("class", "sprunje-step").text(layout.messages().get(name)).close("span");
    if (!back) {
      html.text(" ").open("span").with("aria-hidden", "true").text("›").close("span");
    }
    html.close(steps.tag()).close("li");
  }

  private void item(Markup html, Paging.Item item, String sets, String current) {
    Link link = item.link();
    html.open("li")
        .with("id", id + "-" + item.key())
        .with("data-screen", item.screen().isEmpty() ? null : item.screen())
        .with(
            "class", layout.css("PAGE_ITEM") + (item.current() ? " " + layout.css("CURRENT") : ""))
        .with("aria-hidden", link == null ? "true" : null);
    if (link == null) {
      html.open("span")
          .with("class", "sprunje-gap " + layout.css("PAGE_LINK"))
          .text("…")
          .close("span");
    } else {
      steps
          .open(html, link.href(), sets)
          .with("aria-label", link.label())
          .with("aria-current", item.current() ? current : null)
          .with("class", layout.css("PAGE_LINK"));
      html.text(link.text()).close(steps.tag());
    }
    html.close("li");
  }
}
