package io.sprunje.aviary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The test data, which the tests also read as plain objects to work out what is right. */
public final class Flock {
  /** The last moment of a second that the database can hold. */
  public static final String LAST_FRACTION =
      System.getProperty("sprunje.test.url", "").startsWith("jdbc:ignite:") ? ".999" : ".999999";

  public static final List<String> NAMES =
      List.of("Archie", "Bubo", "Errol", "Hedwig", "Iris", "Livia", "Pig", "Twila");
  public static final List<String> NOTES =
      List.of(
          "100% owl",
          "a_b",
          "axb",
          "back\\slash",
          "hoot!",
          "ÁGUA",
          "água",
          "agua",
          "Straße",
          "strasse",
          "LIVE",
          "live",
          "ΟΔΟΣ",
          "ΟΔΟΣΤΡΩΜΑ",
          "edge ",
          "edge",
          "",
          "a||b",
          "=1+1",
          "it's \"so\"",
          "two\nlines",
          "🦉");
  public static final List<String> NICKNAMES = List.of("Ace", "Bo", "Cleo", "Dot");
  public static final List<String> TREES = List.of("ash", "elm", "oak");
  public static final List<String> HABITATS =
      List.of("Barnyard", "Forest", "Rain forest", "Tundra");

  /** Around the two changes of 2021 in Paris. */
  public static final List<String> INSTANTS =
      List.of(
          "2021-03-27T22:59:59Z",
          "2021-03-27T23:00:00Z",
          "2021-03-28T01:00:00Z",
          "2021-03-28T21:59:59Z",
          "2021-03-28T22:00:00Z",
          "2021-10-31T00:30:00Z",
          "2021-10-31T01:30:00Z",
          "2021-10-31T22:59:59Z",
          "2021-10-31T23:00:00Z");

  /**
   * Both are 01:30 in the test JVM's zone. EclipseLink stores them apart only in PostgreSQL's
   * timestamptz.
   */
  public static final List<String> REPEATED_HOUR =
      System.getProperty("sprunje.test.url", "").startsWith("jdbc:postgresql:")
          ? List.of("2021-11-07T08:30:00Z", "2021-11-07T09:30:00Z")
          : List.of();

  public static final List<String> FEEDING_TIMES =
      List.of(
          "2020-12-31T23:59:59" + LAST_FRACTION,
          "2021-01-01T00:00:00",
          "2021-03-04T18:30:15",
          "2021-03-31T23:59:59.5",
          "2021-04-01T00:00:00",
          "2022-02-28T13:00:00");
  public static final List<String> WAKING_TIMES =
      List.of("00:00:00", "06:15:00", "12:00:00", "18:30:15", "23:59:00", "23:59:59");

  public final List<Habitat> habitats = new ArrayList<>();
  public final List<Keeper> keepers = new ArrayList<>();
  public final List<Owl> owls = new ArrayList<>();
  public final List<Sighting> sightings = new ArrayList<>();
  public final List<Feeding> feedings = new ArrayList<>();
  private final Random random = new Random(1);

  Flock() {
    for (String name : HABITATS) {
      Habitat habitat = new Habitat();
      habitat.id = habitats.size() + 1L;
      habitat.name = name;
      habitats.add(habitat);
    }
    for (String name : List.of("Ada", "Ben", "Cy", "Di", "Ed")) {
      Keeper keeper = new Keeper();
      keeper.id = uuid();
      keeper.name = name;
      keeper.grade = keepers.size() % 3;
      keeper.boss = keepers.size() < 2 ? null : keepers.get(keepers.size() - 2);
      keepers.add(keeper);
    }
    LongStream.rangeClosed(1, 240).forEach(id -> owls.add(owl(id)));
    for (String pen : List.of("east", "north, far", "west")) {
      IntStream.rangeClosed(1, 4).forEach(shift -> feedings.add(feeding(shift, pen)));
    }
  }

  private Owl owl(long id) {
    Owl owl = id % 10 == 0 ? showOwl() : new Owl();
    owl.id = id;
    owl.name = NAMES.get(random.nextInt(NAMES.size()));
    owl.note = id <= NOTES.size() ? NOTES.get((int) id - 1) : maybe(NOTES);
    owl.species = maybe(List.of(Species.values()));
    owl.temper = maybe(List.of(Temper.values()));
    owl.chip = maybe(List.of(uuid()));
    owl.hatched = maybe(List.of(LocalDate.of(2020, 12, 1).plusDays(random.nextInt(130))));
    owl.fedAt = maybe(FEEDING_TIMES.stream().map(LocalDateTime::parse).toList());
    owl.wakesAt = maybe(WAKING_TIMES.stream().map(LocalTime::parse).toList());
    owl.seenAt = maybe(INSTANTS.stream().map(Instant::parse).toList());
    owl.soldAt =
        maybe(
            Stream.concat(INSTANTS.stream(), REPEATED_HOUR.stream())
                .map(text -> Instant.parse(text).atOffset(ZoneOffset.ofHours(5)))
                .toList());
    owl.vintage = maybe(List.of(Year.of(1999), Year.of(2021)));
    owl.weight = maybe(List.of(-5, 1, 11, 20, 1234, 2_000_000_000));
    owl.wingspan = maybe(List.of(0.1, 0.75, 1.5, 1e-7));
    owl.retired = id % 7 == 0;
    owl.price =
        maybe(Stream.of("0.99", "1.98", "10.00", "1234567.50").map(BigDecimal::new).toList());
    owl.tame = maybe(List.of(true, false));
    owl.ring = maybe(List.of(new Ring(2), new Ring(10), new Ring(33)));
    owl.nest = new Nest();
    owl.nest.tree = maybe(TREES);
    owl.nest.height = maybe(List.of(3, 9));
    // The last keeper has no owls.
    owl.keeper = maybe(keepers.subList(0, keepers.size() - 1));
    if (owl.keeper != null) {
      owl.keeper.owls.add(owl);
    }
    habitats.stream().filter(habitat -> random.nextInt(3) == 0).forEach(owl.habitats::add);
    NICKNAMES.stream().filter(name -> random.nextInt(4) == 0).forEach(owl.nicknames::add);
    IntStream.range(0, random.nextInt(3)).forEach(i -> owl.sightings.add(sighting(owl)));
    return owl;
  }

  private ShowOwl showOwl() {
    ShowOwl owl = new ShowOwl();
    owl.medals = random.nextInt(4);
    return owl;
  }

  private Sighting sighting(Owl owl) {
    Sighting sighting = new Sighting();
    sighting.id = new Sighting.Key();
    sighting.id.site = List.of("lake", "moor", "wood").get(sightings.size() % 3);
    sighting.id.visit = sightings.size() / 3;
    sighting.minutes = maybe(List.of(5, 30, 90));
    sighting.owl = owl;
    sightings.add(sighting);
    return sighting;
  }

  private Feeding feeding(int shift, String pen) {
    Feeding feeding = new Feeding();
    feeding.shift = shift;
    feeding.pen = pen;
    feeding.grams = maybe(List.of(50, 80));
    Stream.of("mice", "mice", "voles")
        .filter(food -> random.nextBoolean())
        .forEach(feeding.foods::add);
    return feeding;
  }

  private UUID uuid() {
    return UUID.nameUUIDFromBytes(Long.toString(random.nextLong()).getBytes(UTF_8));
  }

  private <V> V maybe(List<V> values) {
    return random.nextInt(5) == 0 ? null : values.get(random.nextInt(values.size()));
  }
}
