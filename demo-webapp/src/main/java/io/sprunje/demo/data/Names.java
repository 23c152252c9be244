package io.sprunje.demo.data;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The words that the generator makes a store of. */
final class Names {
  /** Shows on every page that a row's text stays text. */
  static final String TITLE_WITH_MARKUP = "<b>Bold</b> & <i>Beautiful</i>";

  static final List<String> GENRES =
      list(
          "Rock,Pop,Jazz,Blues,Metal,Folk,Latin,Classical,R&B/Soul,Electronic,Reggae,Hip Hop,Country,Heavy Metal,Soundtrack,Opera");
  static final List<String> MEDIA_TYPES = list("MP3 audio,AAC audio,FLAC audio,MP4 video");
  static final List<String> JOBS =
      list(
          "Director,Sales Manager,Sales Agent,Sales Agent,Sales Agent,IT Manager,IT Staff,IT Staff");

  private static final List<String> MOODS =
      list(
          "Amber,Broken,Crimson,Distant,Electric,Faded,Golden,Hollow,Idle,Jade,Kind,Lonely,Midnight,Neon,Open,Paper,Quiet,Restless,Silver,Tender,Urban,Velvet,Wild,Young");
  private static final List<String> THINGS =
      list(
          "Avenue,Bridge,Café,Dream,Echo,Fire,Garden,Harbour,Island,Journey,Kite,Love,Mirror,Night,Ocean,Parade,Rain,Señorita,Thunder,Umbrella,Valley,Window,Água,Zephyr");
  private static final List<String> DEEDS =
      list(
          "Chasing,Leaving,Waiting for,Dancing with,Beyond,Under,Back to,Song for,Don't Forget,Finding");
  private static final List<String> ENSEMBLES =
      list("Trio,Quartet,Collective,Orchestra,Band,Project,Society,& Friends");
  private static final List<String> TRADES = list("Media,Studios,Labs,Logistics,Foods,Partners");
  private static final List<String> FIRST_NAMES =
      list(
          "Ada,Björn,Camille,Diego,Elif,Farid,Greta,Hiro,Inês,Jonas,Kavya,Luís,Maya,Noor,Olek,Priya,Renée,Sven,Tomás,Zoë");
  private static final List<String> LAST_NAMES =
      list(
          "Almeida,Berg,Castro,Dubois,Eriksen,Fischer,García,Horváth,Ito,Jansen,Kowalski,Lindqvist,Müller,Novák,O'Neill,Patel,Rossi,Silva,Tanaka,Weiß,Yılmaz");
  private static final List<Place> PLACES =
      List.of(
          new Place("Rua das Flores", "São Paulo", "SP", "Brazil", 55),
          new Place("Maple Street", "Toronto", "ON", "Canada", 1),
          new Place("Rue des Érables", "Montréal", "QC", "Canada", 1),
          new Place("Rue du Moulin", "Lyon", null, "France", 33),
          new Place("Lindenstraße", "Köln", null, "Germany", 49),
          new Place("Gartenweg", "Berlin", null, "Germany", 49),
          new Place("Lake Road", "Pune", "MH", "India", 91),
          new Place("Strandveien", "Tromsø", null, "Norway", 47),
          new Place("Calle Mayor", "Málaga", null, "Spain", 34),
          new Place("Mill Lane", "Leeds", null, "United Kingdom", 44),
          new Place("Oak Avenue", "Austin", "TX", "USA", 1),
          new Place("Harbor Drive", "San Diego", "CA", "USA", 1));

  record Place(String street, String city, @Nullable String state, String country, int dial) {}

  private Names() {}

  static String title(SplittableRandom random) {
    String core = pick(MOODS, random) + " " + pick(THINGS, random);
    return switch (random.nextInt(4)) {
      case 0 -> core;
      case 1 -> pick(DEEDS, random) + " the " + core;
      case 2 -> pick(THINGS, random) + " of the " + core;
      default -> core + ", Part " + (1 + random.nextInt(9));
    };
  }

  static String band(SplittableRandom random) {
    String name =
        random.nextBoolean()
            ? pick(MOODS, random) + " " + pick(THINGS, random)
            : firstName(random) + " " + lastName(random);
    return name + " " + pick(ENSEMBLES, random);
  }

  static String playlist(int id) {
    return MOODS.get(id % MOODS.size()) + " Mix";
  }

  static String company(SplittableRandom random) {
    return pick(THINGS, random) + " " + pick(TRADES, random);
  }

  static String firstName(SplittableRandom random) {
    return pick(FIRST_NAMES, random);
  }

  static String lastName(SplittableRandom random) {
    return pick(LAST_NAMES, random);
  }

  static Place place(SplittableRandom random) {
    return pick(PLACES, random);
  }

  private static <E> E pick(List<E> choices, SplittableRandom random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> list(String words) {
    return List.of(words.split(",", -1));
  }
}
