package io.sprunje.ui.internal.page;

/** Unicode's plural categories of whole numbers, for the languages that the kit speaks. */
final class Plurals {
  private Plurals() {}

  static String category(String language, long count) {
    long tens = count % 100;
    long units = count % 10;
    if (count == 0) {
      return "zero";
    }
    return switch (language) {
      case "ar" ->
          count == 1
              ? "one"
              : count == 2 ? "two" : tens >= 11 ? "many" : tens >= 3 ? "few" : "other";
      case "pl" -> count == 1 ? "one" : units >= 2 && units <= 4 && tens / 10 != 1 ? "few" : "many";
      default -> count == 1 ? "one" : "other";
    };
  }
}
