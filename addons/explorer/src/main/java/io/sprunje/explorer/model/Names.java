package io.sprunje.explorer.model;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;

/** Hands out names that differ from one another. A name that needs no change is never changed. */
public final class Names {
  private static final Pattern NOT_IN_FIELD =
      Pattern.compile("[,\\\\\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]|^[-~]");
  private static final Pattern NOT_IN_TABLE =
      Pattern.compile(
          "[,\\\\\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}/%;*?]|^\\.|\\.(?=(?:json|csv|xml|html)$)");
  private static final Pattern WORD_GAP = Pattern.compile("[^A-Za-z0-9]+|(?<=[a-z0-9])(?=[A-Z])");

  private final Set<String> taken;

  /** Starts with some names that are not to be had. */
  public Names(Collection<String> taken) {
    this.taken = new HashSet<>(taken);
  }

  static Names ofTables() {
    return new Names(
        List.of("select2", "tablesorter", "datatables", "flop", "db", "skeem", "openapi"));
  }

  /** For the fields and relations of one table. */
  public static Names ofFields() {
    return new Names(List.of("_all", "__href"));
  }

  /** The nearest name that Sprunje takes for a table. */
  public static String forTable(String name) {
    return without(NOT_IN_TABLE, name);
  }

  /** What a table or a column of some name may be shown as. */
  public static List<String> shown(String name) {
    return List.of(forTable(name), forField(name));
  }

  static String forField(String name) {
    return without(NOT_IN_FIELD, name);
  }

  private static String without(Pattern unfit, String name) {
    String fit =
        unfit
            .matcher(name.strip().replaceAll("[\\[{]", "(").replaceAll("[\\]}]", ")"))
            .replaceAll("_");
    return fit.isEmpty() ? "_" : fit;
  }

  /** A name in camel case and ASCII, which starts with a plain word if the name itself cannot. */
  static String forJava(String name, String plain) {
    String camel =
        WORD_GAP
            .splitAsStream(Normalizer.normalize(name, Normalizer.Form.NFD).replaceAll("\\p{M}", ""))
            .filter(word -> !word.isEmpty())
            .limit(12)
            .map(
                word ->
                    word.substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.substring(1).toLowerCase(Locale.ROOT))
            .collect(joining());
    String own =
        camel.isEmpty() || Character.isUpperCase(plain.charAt(0))
            ? camel
            : camel.substring(0, 1).toLowerCase(Locale.ROOT) + camel.substring(1);
    return SourceVersion.isName(own) ? own : plain + camel;
  }

  /** Whether a name is still to be had. */
  boolean isFree(String name) {
    return !taken.contains(name);
  }

  /** Takes a name, with a number after it if it is not free. */
  public String take(String wanted) {
    String name = wanted;
    for (int number = 2; !taken.add(name); number++) {
      name = wanted + "_" + number;
    }
    return name;
  }

  /** Takes a name for each, first for those that can stay as they are. */
  List<String> takeAll(List<String> own, UnaryOperator<String> fitting) {
    List<Boolean> kept =
        own.stream().map(name -> fitting.apply(name).equals(name) && taken.add(name)).toList();
    return IntStream.range(0, own.size())
        .mapToObj(i -> kept.get(i) ? own.get(i) : take(fitting.apply(own.get(i))))
        .toList();
  }
}
