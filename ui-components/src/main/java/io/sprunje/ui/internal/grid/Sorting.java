package io.sprunje.ui.internal.grid;

import io.sprunje.request.Limit;
import io.sprunje.request.SortKey;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.TableSchema;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.Link;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The order of the rows, and the links that change it. */
public final class Sorting {
  private final Reading reading;
  private final Messages messages;
  private final List<SortKey> keys;

  /**
   * How one column takes part.
   *
   * @param direction {@code ascending}, {@code descending}, or null if it does not
   * @param ariaSort the direction, on the primary column only
   * @param rank its place among several keys, or null
   * @param href sorts by this column alone
   * @param also adds the column to the order, turns it, or takes it out; null if that is no use
   */
  public record Header(
      @Nullable String direction,
      @Nullable String ariaSort,
      @Nullable Integer rank,
      String href,
      @Nullable Link also) {}

  public Sorting(Reading reading) {
    this.reading = reading;
    this.messages = reading.layout.page().messages();
    TableSchema schema = reading.layout.schema();
    List<SortKey> asked = reading.result.request().sort();
    List<String> sortable = schema.names(FieldSchema::sortable);
    this.keys =
        asked.isEmpty()
            ? schema.defaultSort().stream()
                .takeWhile(key -> sortable.contains(key.field()))
                .toList()
            : asked;
  }

  public Header header(String field) {
    int place = keys.stream().map(SortKey::field).toList().indexOf(field);
    String direction = place < 0 ? null : keys.get(place).descending() ? "descending" : "ascending";
    boolean turn = place == 0 && !keys.get(0).descending();
    return new Header(
        direction,
        place == 0 ? direction : null,
        place >= 0 && keys.size() > 1 ? place + 1 : null,
        href(List.of(turn ? SortKey.desc(field) : SortKey.asc(field))),
        also(field, place));
  }

  private @Nullable Link also(String field, int place) {
    String heading = reading.layout.heading(field);
    List<SortKey> changed = new ArrayList<>(keys);
    if (place < 0) {
      changed.add(SortKey.asc(field));
      boolean room =
          !keys.isEmpty() && keys.size() < reading.layout.page().settings().get(Limit.SORT_KEYS);
      return room ? new Link("+", href(changed), messages.get("sort.also", heading)) : null;
    }
    changed.set(place, keys.get(place).descending() ? SortKey.asc(field) : SortKey.desc(field));
    return keys.size() > 1
        ? new Link("±", href(changed), messages.get("sort.turn", heading))
        : null;
  }

  /** The keys of an order of several, each as a link that removes it. */
  public List<Link> items() {
    if (keys.size() < 2) {
      return List.of();
    }
    return keys.stream()
        .map(
            key -> {
              String text =
                  messages.get(
                      key.descending() ? "sort.desc" : "sort.asc",
                      reading.layout.heading(key.field()));
              return new Link(
                  text,
                  href(keys.stream().filter(other -> !other.equals(key)).toList()),
                  messages.get("remove", text));
            })
        .toList();
  }

  private String href(List<SortKey> order) {
    return reading.state.sortedBy(order).href();
  }
}
