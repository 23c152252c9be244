package io.sprunje.change;

import io.sprunje.harness.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What the rules say that changes do to a {@link Market}, with no JPA in it. */
final class MarketModel {
  static final List<Way> WAYS =
      List.of(
          new Way("sold", "seller", "seller_id", "id", "ware", false, true),
          new Way("shelved", null, "shelf_id", "id", "ware", false, true),
          new Way("crated", null, "stall_id", "ware_id", "crate", false, true),
          new Way("offered", "offeredBy", "stall_id", "ware_id", "offer", false, false),
          new Way("sign", null, "id", "sign_id", "stall", true, true),
          new Way("logo", "logoOf", "id", "logo_id", "stall", true, true),
          new Way("best", null, "id", "best_id", "stall", true, false));

  private final Map<Key, Map<String, Object>> rows = new HashMap<>();
  private final Set<Link> links = new HashSet<>();
  private final Set<Key> touched = new HashSet<>();
  private final Map<Boolean, Set<String>> scopes = new HashMap<>();

  /** A relation, by its names on either side and its columns. */
  record Way(
      String name,
      String inverse,
      String stallColumn,
      String wareColumn,
      String table,
      boolean oneWare,
      boolean oneStall) {
    boolean toOne(boolean fromStall) {
      return fromStall ? oneWare : oneStall;
    }
  }

  record Key(boolean isStall, long id) {}

  private record Link(Way way, Key stall, Key ware) {
    static Link of(Way way, Key a, Key b) {
      return a.isStall() ? new Link(way, a, b) : new Link(way, b, a);
    }

    boolean has(Key key) {
      return stall.equals(key) || ware.equals(key);
    }

    Key other(Key key) {
      return key.isStall() ? ware : stall;
    }
  }

  /** Ends a request, with its status. */
  static final class Refused extends RuntimeException {
    Refused(String status) {
      super(status);
    }
  }

  /** The model after a request, which leaves this one as it is. */
  MarketModel after(
      boolean ofStalls, List<Change> changes, Set<String> stallOrgs, Set<String> wareOrgs) {
    MarketModel next = new MarketModel();
    rows.forEach((key, row) -> next.rows.put(key, new HashMap<>(row)));
    next.links.addAll(links);
    next.scopes.putAll(Map.of(true, stallOrgs, false, wareOrgs));
    for (Change change : changes) {
      next.write(ofStalls, change, key -> true);
      next.touched.stream().filter(next.rows::containsKey).forEach(next::alter);
      next.touched.clear();
    }
    return next;
  }

  List<Long> ids(boolean ofStalls) {
    return rows.keySet().stream()
        .filter(key -> key.isStall() == ofStalls)
        .map(Key::id)
        .sorted()
        .toList();
  }

  List<Long> linked(Way way, Key key) {
    return of(way, key).stream().map(link -> link.other(key).id()).sorted().toList();
  }

  /** Whether any relation holds a row, but one that is a column of its own and has an inverse. */
  boolean isReferredTo(Key key) {
    return links.stream()
        .anyMatch(link -> link.has(key) && (key.isStall() || link.way() != WAYS.get(0)));
  }

  long linkCount(Key key) {
    return links.stream().filter(link -> link.has(key)).count();
  }

  List<String> facts() {
    List<String> facts = new ArrayList<>();
    rows.forEach(
        (key, row) ->
            facts.add(
                "%s %s %s %s"
                    .formatted(
                        key.isStall() ? "stall" : "ware",
                        key.id(),
                        row.get("org"),
                        row.get("name"))));
    links.forEach(
        link -> facts.add(link.way().name() + " " + link.stall().id() + " " + link.ware().id()));
    return facts;
  }

  /** The same facts, as plain JDBC finds them. */
  static List<String> facts(Schema schema) {
    List<String> parts = new ArrayList<>();
    for (String table : List.of("stall", "ware")) {
      parts.add("SELECT CONCAT('%1$s ', id, ' ', org, ' ', name) FROM %1$s".formatted(table));
    }
    for (Way way : WAYS) {
      parts.add(
          "SELECT CONCAT('%1$s ', %2$s, ' ', %3$s) FROM %4$s WHERE %2$s + %3$s IS NOT NULL"
              .formatted(way.name(), way.stallColumn(), way.wareColumn(), way.table()));
    }
    return schema.ask(String.join(" UNION ALL ", parts));
  }

  private Key write(boolean isStall, Change change, Predicate<Key> isOwn) {
    Key key;
    if (change.kind() == Change.Kind.CREATE) {
      key = new Key(isStall, (Long) change.values().get("id"));
      rows.put(key, new HashMap<>());
      touched.add(key);
    } else {
      key = find(isStall, change, isOwn);
    }
    if (change.kind() == Change.Kind.DESTROY) {
      rows.remove(key);
      links.removeIf(link -> link.has(key));
    } else {
      rows.get(key).putAll(change.values());
      change.related().forEach(each -> through(key, way(each.getKey()), each.getValue()));
    }
    return key;
  }

  private void through(Key parent, Way way, Change change) {
    boolean isStall = !parent.isStall();
    Predicate<Key> isOwn = child -> links.contains(Link.of(way, parent, child));
    switch (change.kind()) {
      case UPDATE, DESTROY -> write(isStall, change, isOwn);
      case REMOVE -> links.remove(Link.of(way, parent, find(isStall, change, isOwn)));
      case CREATE -> link(way, parent, write(isStall, change, isOwn));
      default ->
          link(way, parent, change.key().isEmpty() ? null : find(isStall, change, any -> true));
    }
  }

  private void link(Way way, Key parent, Key child) {
    if (child != null && way.toOne(child.isStall())) {
      for (Link old : of(way, child)) {
        if (!old.has(parent)) {
          touched.add(alter(old.other(child)));
          links.remove(old);
        }
      }
    }
    if (way.toOne(parent.isStall())) {
      for (Link old : of(way, parent)) {
        boolean inParent = way.table().equals(parent.isStall() ? "stall" : "ware");
        if (!inParent && !old.has(child)) {
          touched.add(alter(old.other(parent)));
        }
        links.remove(old);
      }
    }
    if (child != null) {
      links.add(Link.of(way, parent, child));
    }
  }

  private List<Link> of(Way way, Key key) {
    return links.stream().filter(link -> link.way().equals(way) && link.has(key)).toList();
  }

  private Key find(boolean isStall, Change change, Predicate<Key> isOwn) {
    Key key = new Key(isStall, (Long) change.key().orElseThrow());
    if (!inScope(key) || !isOwn.test(key)) {
      throw new Refused("404");
    }
    touched.add(key);
    return key;
  }

  private Key alter(Key key) {
    if (!inScope(key)) {
      throw new Refused("403");
    }
    return key;
  }

  private boolean inScope(Key key) {
    return rows.containsKey(key) && scopes.get(key.isStall()).contains(rows.get(key).get("org"));
  }

  private static Way way(String name) {
    return WAYS.stream()
        .filter(way -> name.equals(way.name()) || name.equals(way.inverse()))
        .findFirst()
        .orElseThrow();
  }
}
