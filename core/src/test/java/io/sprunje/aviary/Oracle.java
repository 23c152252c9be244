package io.sprunje.aviary;

import io.sprunje.request.SortKey;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** What each field of {@link OwlSprunje} holds, and how it sorts, worked out with no database. */
public final class Oracle {
  /** The fields whose order is the same under any collation. */
  public static final Map<String, Function<Owl, Comparable<?>>> SORTS = new TreeMap<>();

  static {
    SORTS.put("id", owl -> owl.id);
    SORTS.put("name", owl -> owl.name);
    SORTS.put("species", owl -> owl.species);
    SORTS.put("temper", owl -> owl.temper);
    SORTS.put("hatched", owl -> owl.hatched);
    SORTS.put("fed_at", owl -> owl.fedAt);
    SORTS.put("wakes_at", owl -> owl.wakesAt);
    SORTS.put("seen_at", owl -> owl.seenAt);
    SORTS.put("sold_at", owl -> owl.soldAt == null ? null : owl.soldAt.toInstant());
    SORTS.put("vintage", owl -> owl.vintage);
    SORTS.put("weight", owl -> owl.weight);
    SORTS.put("wingspan", owl -> owl.wingspan);
    SORTS.put("price", owl -> owl.price);
    SORTS.put("retired", owl -> owl.retired);
    SORTS.put("tame", owl -> owl.tame);
    SORTS.put("tree", owl -> owl.nest.tree);
    SORTS.put("keeper", Oracle::keeper);
    SORTS.put(
        "boss", owl -> owl.keeper == null || owl.keeper.boss == null ? null : owl.keeper.boss.name);
    SORTS.put("sighted", owl -> (long) owl.sightings.size());
    SORTS.put("noted", owl -> owl.note != null);
    SORTS.put("rank", owl -> owl.retired ? 10 : 2);
  }

  private Oracle() {}

  public static String keeper(Owl owl) {
    return owl.keeper == null ? null : owl.keeper.name;
  }

  /** The non-null values of a field: none, one, or one for each child. */
  public static List<Object> values(Owl owl, String field) {
    Stream<?> values =
        switch (field) {
          case "note" -> Stream.of(owl.note);
          case "habitats" -> owl.habitats.stream().map(habitat -> habitat.name);
          case "nicknames" -> owl.nicknames.stream();
          case "minutes" -> owl.sightings.stream().map(sighting -> sighting.minutes);
          default -> Stream.of((Object) SORTS.get(field).apply(owl));
        };
    return values.filter(Objects::nonNull).map(Object.class::cast).toList();
  }

  public static boolean contains(Object text, String part) {
    return text != null && lower(text.toString()).contains(lower(part));
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT).replace('ς', 'σ');
  }

  @SuppressWarnings("unchecked")
  public static int compare(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }

  public static Comparator<Owl> order(List<SortKey> keys) {
    Comparator<Owl> order = (a, b) -> 0;
    boolean descending = false;
    for (SortKey key : keys) {
      descending = key.descending();
      Comparator<Object> values = descending ? (a, b) -> compare(b, a) : Oracle::compare;
      order =
          order.thenComparing(
              SORTS.get(key.field()),
              key.nullsFirst() ? Comparator.nullsFirst(values) : Comparator.nullsLast(values));
    }
    Comparator<Owl> byId = Comparator.comparing(owl -> owl.id);
    return order.thenComparing(descending ? byId.reversed() : byId);
  }
}
