package io.sprunje.internal.provider;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Nulls;
import jakarta.persistence.criteria.Order;
import jakarta.persistence.metamodel.Metamodel;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the engine must do differently for a database. */
public enum Dialect {
  H2,
  MARIADB,
  STANDARD;

  private static final Map<Metamodel, Dialect> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  public static Dialect of(EntityManagerFactory factory, Provider provider) {
    Dialect dialect = KNOWN.get(factory.getMetamodel());
    if (dialect == null) {
      String name = provider.database(factory);
      dialect =
          name.startsWith("H2")
              ? H2
              : name.startsWith("MariaDB") || name.startsWith("MySQL") ? MARIADB : STANDARD;
      KNOWN.put(factory.getMetamodel(), dialect);
    }
    return dialect;
  }

  /**
   * Text with its case folded, for matching against a pattern. The database folds both sides, since
   * Java's rules differ from its own.
   */
  public Expression<String> fold(CriteriaBuilder builder, Expression<String> text, String pattern) {
    Expression<String> prepared = text;
    // H2 lowers in the JVM's locale, and in Turkish an I would lose its dot.
    if (this == H2 && !"I".toLowerCase(Locale.getDefault()).equals("i")) {
      prepared = builder.replace(text, "I", "i");
    }
    Expression<String> lowered = builder.lower(prepared);
    // Some databases lower a Σ to ς at the end of a word, which a part of a word cannot know.
    boolean sigma = pattern.chars().anyMatch(c -> "Σσς".indexOf(c) >= 0);
    return sigma ? builder.replace(lowered, "ς", "σ") : lowered;
  }

  /**
   * SQL around text, with a question mark for it, under which only the same characters are equal;
   * or null if that is so already. MariaDB's usual collations ignore case, accents and trailing
   * spaces.
   */
  public @Nullable String exactText() {
    return this == MARIADB ? "CONVERT(? USING utf8mb4) COLLATE utf8mb4_nopad_bin" : null;
  }

  /**
   * An order for a value that may be null. MariaDB has no NULLS FIRST, and takes null for the
   * least.
   */
  public List<Order> order(
      CriteriaBuilder builder, Expression<?> value, boolean descending, boolean nullsFirst) {
    if (this != MARIADB) {
      Nulls nulls = nullsFirst ? Nulls.FIRST : Nulls.LAST;
      return List.of(descending ? builder.desc(value, nulls) : builder.asc(value, nulls));
    }
    Function<Expression<?>, Order> direction = descending ? builder::desc : builder::asc;
    return nullsFirst == descending
        ? List.of(
            direction.apply(builder.function("ISNULL", Integer.class, value)),
            direction.apply(value))
        : List.of(direction.apply(value));
  }

  /**
   * Whether a streamed statement runs until its last row is read. It then counts a slow client
   * against its time limit, and another statement on its connection makes the driver load the rest.
   */
  public boolean streamOccupiesConnection() {
    return this == MARIADB;
  }
}
