package io.sprunje;

import static java.util.stream.Collectors.joining;

import io.sprunje.declare.DeclarationException;
import java.util.List;

/** Finds the tables that relations name, as one caller may use them. */
@FunctionalInterface
public interface RelatedTables {
  /** The table whose rows a relation shows, filters by, or links to. */
  Sprunje<?> forReading(String name);

  /** The table whose rows a nested change creates, updates or destroys. By default the same. */
  default Sprunje<?> forWriting(String name) {
    return forReading(name);
  }

  /** These tables, by their names. */
  static RelatedTables of(Sprunje<?>... tables) {
    List<Sprunje<?>> all = List.of(tables);
    return name ->
        all.stream()
            .filter(table -> table.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new DeclarationException(
                        "A relation leads to \"%s\", but the tables are: %s."
                            .formatted(
                                name, all.stream().map(Sprunje::name).collect(joining(", ")))));
  }
}
