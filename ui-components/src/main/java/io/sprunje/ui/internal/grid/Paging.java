package io.sprunje.ui.internal.grid;

import io.sprunje.result.Cursors;
import io.sprunje.ui.internal.page.Depth;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.Link;
import io.sprunje.ui.internal.state.UrlState;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where the page lies, and the links to other pages and sizes. */
public final class Paging {
  private static final int NEIGHBOURS = 2;

  private final Reading reading;
  private final Messages messages;
  private final Cursors cursors;
  private final long index;
  private final long pages;
  private final boolean numbered;
  private @Nullable String summary;

  /**
   * A numbered link, or with no link an ellipsis.
   *
   * @param screen {@code wide} or {@code narrow} if it shows only there, or else empty
   */
  public record Item(@Nullable Link link, String key, boolean current, String screen) {}

  public Paging(Reading reading) {
    this.reading = reading;
    this.messages = reading.layout.page().messages();
    this.cursors = reading.result.cursors().orElseThrow();
    this.index = reading.pageIndex().orElse(0);
    boolean placed = reading.pageIndex().isPresent();
    this.pages =
        placed
            ? (reading.result.countFiltered().orElse(0) + reading.size() - 1) / reading.size()
            : 0;
    // Counts that are still to come will number the pages.
    this.numbered =
        pages > 0 || (placed && reading.depth == Depth.ROWS && reading.layout.options().count);
  }

  long count() {
    return pages;
  }

  public boolean needed() {
    return previous() != null || next() != null;
  }

  public @Nullable String previous() {
    String cursor = cursors.previous();
    if (!cursors.hasPrevious()) {
      return null;
    }
    return cursor == null || numbered
        ? href(Math.max(0, index - 1))
        : reading.state.firstPage().set("before", cursor).href();
  }

  public @Nullable String next() {
    String cursor = cursors.next();
    if (!cursors.hasNext()) {
      return null;
    }
    return cursor == null || numbered
        ? href(index + 1)
        : reading.state.firstPage().set("after", cursor).href();
  }

  /** The first and last pages and those around this one; none if the table is not counted. */
  public List<Item> items() {
    Set<Long> narrow = new TreeSet<>(List.of(0L, index, pages - 1));
    Set<Long> wide = new TreeSet<>(narrow);
    LongStream.rangeClosed(index - NEIGHBOURS, index + NEIGHBOURS).forEach(wide::add);
    // An ellipsis for one page would take the same room as the page.
    Stream.of(1L, pages - 2)
        .filter(page -> wide.contains(page - 1) && wide.contains(page + 1))
        .toList()
        .forEach(wide::add);
    wide.removeIf(page -> page < 0 || page >= pages);
    List<Item> items = new ArrayList<>();
    for (long page : wide) {
      boolean wideGap = page > 0 && !wide.contains(page - 1);
      boolean narrowGap = page > 0 && narrow.contains(page) && !narrow.contains(page - 1);
      if (wideGap || narrowGap) {
        items.add(
            new Item(
                null,
                "gap-" + page,
                false,
                wideGap == narrowGap ? "" : wideGap ? "wide" : "narrow"));
      }
      Link link =
          new Link(messages.get("number", page + 1), href(page), messages.get("page", page + 1));
      items.add(new Item(link, "page-" + page, page == index, narrow.contains(page) ? "" : "wide"));
    }
    return items;
  }

  /** Each size leads to the page that holds this one's first row. */
  public List<Item> sizes() {
    Layout layout = reading.layout;
    Set<Integer> sizes = new TreeSet<>(layout.options().sizes);
    sizes.addAll(List.of(layout.usualSize(), reading.size()));
    sizes.removeIf(size -> size < 1 || size > layout.largestSize());
    return sizes.stream()
        .map(
            size -> {
              UrlState sized = reading.state.firstPage().set("size", size);
              long page = index * reading.size() / size;
              Link link =
                  new Link(
                      messages.get("number", size),
                      (page == 0 ? sized : sized.set("page", page)).href(),
                      messages.count("size", size));
              return new Item(link, "size-" + size, size == reading.size(), "");
            })
        .toList();
  }

  public String summary() {
    if (summary == null) {
      summary = summarise();
    }
    return summary;
  }

  private String summarise() {
    int rows = reading.result.rows().size();
    long first = index * reading.size() + 1;
    boolean placed = rows > 0 && reading.pageIndex().isPresent();
    String range =
        placed ? messages.get("range", first, first + rows - 1) : messages.count("rows", rows);
    if (reading.result.countFiltered().isEmpty()) {
      return range;
    }
    long filtered = reading.result.countFiltered().getAsLong();
    String summary = rows == 0 ? range : messages.get("summary", range, filtered);
    long total = reading.result.count().orElse(filtered);
    return total == filtered ? summary : messages.get("summary.filtered", summary, total);
  }

  private String href(long page) {
    UrlState first = reading.state.firstPage();
    return (page == 0 ? first : first.set("page", page)).href();
  }
}
