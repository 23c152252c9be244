package io.sprunje.demo.data;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes up a store of any size. Each row comes from a generator seeded by its id, so the same store
 * comes out every time, and none of it is held in memory.
 */
final class Generator implements StoreData {
  private static final int TRACKS_PER_ALBUM = 12;
  private static final int ALBUMS_PER_ARTIST = 3;
  private static final int PLAYLISTS = 16;
  private static final int VIDEO = 4;
  private static final LocalDateTime OPENING_DAY = LocalDateTime.of(2021, 1, 4, 0, 0);

  private final int tracks;
  private final int albums;
  private final int artists;
  private final int customers;
  private final int invoices;

  Generator(int tracks) {
    this.tracks = tracks;
    this.albums = (tracks + TRACKS_PER_ALBUM - 1) / TRACKS_PER_ALBUM;
    this.artists = albums / ALBUMS_PER_ARTIST + 5;
    this.customers = Math.max(40, tracks / 50);
    this.invoices = customers * 6;
  }

  @Override
  public Stream<List<@Nullable Object>> rows(Sheet sheet) {
    return switch (sheet.name()) {
      case "Artist" -> each(artists, id -> row(id, Names.band(random(1, id))));
      case "Album" ->
          each(
              albums,
              id -> row(id, Names.title(random(2, id)), 1 + random(3, id).nextInt(artists)));
      case "Genre" -> named(Names.GENRES);
      case "MediaType" -> named(Names.MEDIA_TYPES);
      case "Track" -> each(tracks, this::track);
      case "Playlist" -> each(PLAYLISTS, id -> row(id, Names.playlist(id)));
      case "PlaylistTrack" -> each(tracks, id -> row(1 + random(4, id).nextInt(PLAYLISTS), id));
      case "Employee" -> each(Names.JOBS.size(), Generator::employee);
      case "Customer" -> each(customers, Generator::customer);
      case "Invoice" -> each(invoices, this::invoice);
      default -> IntStream.rangeClosed(1, invoices).boxed().flatMap(id -> lines(id).stream());
    };
  }

  private List<@Nullable Object> track(int id) {
    int album = (id - 1) / TRACKS_PER_ALBUM + 1;
    SplittableRandom ofAlbum = random(5, album);
    // The smaller of two draws makes the first genres the commonest.
    int genre =
        1 + Math.min(ofAlbum.nextInt(Names.GENRES.size()), ofAlbum.nextInt(Names.GENRES.size()));
    SplittableRandom random = random(6, id);
    int milliseconds = 90_000 + random.nextInt(200_000) + random.nextInt(200_000);
    return row(
        id,
        id == 13 ? Names.TITLE_WITH_MARKUP : Names.title(random),
        album,
        mediaType(id),
        genre,
        random.nextInt(4) == 0 ? null : Names.firstName(random) + " " + Names.lastName(random),
        milliseconds,
        milliseconds * (mediaType(id) == VIDEO ? 200 : 32) + random.nextInt(50_000),
        price(id));
  }

  private static int mediaType(int track) {
    int draw = random(7, (track - 1) / TRACKS_PER_ALBUM).nextInt(10);
    return draw < 6 ? 1 : draw < 8 ? 2 : draw - 5;
  }

  private static BigDecimal price(int track) {
    return BigDecimal.valueOf(mediaType(track) == VIDEO ? 199 : 99, 2);
  }

  private static List<@Nullable Object> employee(int id) {
    SplittableRandom random = random(8, id);
    Integer manager = id == 1 ? null : (Integer) (id == 2 || id == 6 ? 1 : id < 6 ? 2 : 6);
    List<@Nullable Object> row =
        row(
            id,
            Names.lastName(random),
            Names.firstName(random),
            Names.JOBS.get(id - 1),
            manager,
            OPENING_DAY.minusDays(9_000L + random.nextInt(9_000)),
            OPENING_DAY.minusDays(random.nextInt(2_000)));
    row.addAll(contact(9, id));
    return row;
  }

  private static List<@Nullable Object> customer(int id) {
    SplittableRandom random = random(10, id);
    List<@Nullable Object> row =
        row(
            id,
            Names.firstName(random),
            Names.lastName(random),
            random.nextInt(4) == 0 ? Names.company(random) : null);
    row.addAll(contact(11, id));
    row.add(3 + id % 3);
    return row;
  }

  private static List<@Nullable Object> contact(int kind, int id) {
    SplittableRandom random = random(kind, id);
    Names.Place place = Names.place(random);
    return row(
        (1 + random.nextInt(180)) + " " + place.street(),
        place.city(),
        place.state(),
        place.country(),
        String.valueOf(100_000 + random.nextInt(100_000)).substring(1),
        "+" + place.dial() + " 555 0" + (100 + random.nextInt(100)),
        null,
        "contact" + id + "@example.com");
  }

  private List<@Nullable Object> invoice(int id) {
    int customer = 1 + random(12, id).nextInt(customers);
    List<@Nullable Object> row = row(id, customer, OPENING_DAY.plusDays(id * 1_800L / invoices));
    row.addAll(contact(11, customer).subList(0, 5));
    row.add(
        lines(id).stream()
            .map(line -> (BigDecimal) requireNonNull(line.get(3)))
            .reduce(BigDecimal.ZERO, BigDecimal::add));
    return row;
  }

  private List<List<@Nullable Object>> lines(int invoice) {
    int most = 16;
    SplittableRandom random = random(13, invoice);
    List<List<@Nullable Object>> lines = new ArrayList<>();
    for (int count = 1 + Math.min(random.nextInt(most), random.nextInt(most)); count > 0; count--) {
      int track = 1 + random.nextInt(tracks);
      lines.add(row((invoice - 1) * most + lines.size() + 1, invoice, track, price(track), 1));
    }
    return lines;
  }

  private static Stream<List<@Nullable Object>> named(List<String> names) {
    return each(names.size(), id -> row(id, names.get(id - 1)));
  }

  private static Stream<List<@Nullable Object>> each(
      int count, IntFunction<List<@Nullable Object>> row) {
    return IntStream.rangeClosed(1, count).mapToObj(row);
  }

  private static List<@Nullable Object> row(@Nullable Object... values) {
    return new ArrayList<>(Arrays.asList(values));
  }

  private static SplittableRandom random(int kind, int id) {
    return new SplittableRandom(((long) kind << 32) + id);
  }
}
