package io.sprunje.internal.provider;

import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.criteria.CriteriaBuilder;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.metamodel.Metamodel;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;

/** What the engine must do differently for a database. */
public enum Dialect {
  H2,
  STANDARD;

  private static final Map<Metamodel, Dialect> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  public static Dialect of(EntityManagerFactory factory, Provider provider) {
    Dialect dialect = KNOWN.get(factory.getMetamodel());
    if (dialect == null) {
      dialect = provider.database(factory).startsWith("H2") ? H2 : STANDARD;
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
}
