package io.sprunje.internal.plan;

import static java.util.Objects.requireNonNull;

import io.sprunje.declare.SprunjeQuery;
import io.sprunje.internal.model.Association;
import io.sprunje.internal.model.AttributePath;
import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.model.Source;
import jakarta.persistence.criteria.Predicate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A condition whose fields are allowed and whose values have their types. Always true or false. */
public sealed interface Criterion {
  Criterion ALWAYS = new All(List.of());
  Criterion NEVER = new Any(List.of());

  /** Passes if all parts do. Leaves out what cannot change the answer. */
  static Criterion all(List<Criterion> parts) {
    List<Criterion> left = parts.stream().filter(part -> !part.equals(ALWAYS)).toList();
    return left.contains(NEVER) ? NEVER : left.size() == 1 ? left.get(0) : new All(left);
  }

  /** Passes if any part does. Leaves out what cannot change the answer. */
  static Criterion any(List<Criterion> parts) {
    List<Criterion> left = parts.stream().filter(part -> !part.equals(NEVER)).toList();
    return left.contains(ALWAYS) ? ALWAYS : left.size() == 1 ? left.get(0) : new Any(left);
  }

  /** The exact complement, with the negation moved down to the leaves. */
  static Criterion not(Criterion criterion) {
    if (criterion instanceof All all) {
      return any(all.parts().stream().map(Criterion::not).toList());
    } else if (criterion instanceof Any any) {
      return all(any.parts().stream().map(Criterion::not).toList());
    }
    return criterion instanceof Not not ? not.leaf() : new Not(criterion);
  }

  record All(List<Criterion> parts) implements Criterion {}

  record Any(List<Criterion> parts) implements Criterion {}

  record Not(Criterion leaf) implements Criterion {}

  /** The value passes a check; on a to-many source, some child's does. */
  record Test(Source source, Check check) implements Criterion {}

  /** Some related row is in its table's scope, and passes. */
  record Related(Association association, DeclaredTable target, Criterion criterion)
      implements Criterion {}

  /** A row of another table is in its scope, passes, and leads here. */
  record ReachedFrom(DeclaredTable parent, Association association, Criterion criterion)
      implements Criterion {}

  /**
   * A foreign key is one of some keys that the database has just given.
   *
   * @param keys whole numbers or UUIDs, as text
   */
  record RefersTo(List<AttributePath.Step> relation, List<String> keys) implements Criterion {}

  /** A column's own filter passes. */
  static Criterion custom(
      DeclaredField column, String value, Matching matching, @Nullable String parameter) {
    return new Custom(
        query -> requireNonNull(column.customFilter()).apply(query, value), matching, parameter);
  }

  /**
   * The application's predicate passes.
   *
   * @param typed how it looks for a part of a text; null unless that is a text someone has typed
   * @param parameter where a refusal is reported; null to skip the field, as a search does
   */
  record Custom(
      Function<SprunjeQuery<Object>, Predicate> predicate,
      @Nullable Matching typed,
      @Nullable String parameter)
      implements Criterion {}
}
