package io.sprunje.change;

import io.sprunje.Sprunje;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Problem;
import io.sprunje.request.Settings;
import io.sprunje.result.UnavailableException;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes changes, and gives the status that a client would get. */
final class Writes {
  private Writes() {}

  /** A table whose fields are all writable, each named after the end of its path. */
  static <T> Sprunje<T> table(String name, Class<T> entity, String... paths) {
    return Sprunje.of(
        name,
        entity,
        fields ->
            Stream.of(paths)
                .forEach(path -> fields.add(path.replaceAll(".*\\.", ""), path).writable()));
  }

  static <T> Sprunje<T> with(Sprunje<T> table, String relation, String to, Change.Kind... kinds) {
    return table.extendQuery(
        query -> {}, fields -> fields.relation(relation, relation, to).writable(kinds));
  }

  static Change update(Object key) {
    return Change.of(Change.Kind.UPDATE, key);
  }

  static Change link(Object key, String relation, Change.Kind kind, Object other) {
    return update(key).through(relation, List.of(Change.of(kind, other)));
  }

  static String status(EntityManagerFactory factory, Sprunje<?> table, Change... changes) {
    try (EntityManager manager = factory.createEntityManager()) {
      return status(manager, Settings.defaults(), table, changes);
    }
  }

  /** A 400 comes with the parameters that it names. */
  static String status(
      EntityManager manager, Settings settings, Sprunje<?> table, Change... changes) {
    try {
      table.change(manager, ChangeRequest.of(changes), settings);
      return "200";
    } catch (BadRequestException e) {
      return e.problems().stream()
          .map(Problem::parameter)
          .collect(Collectors.joining(" ", "400 ", ""));
    } catch (UnavailableException e) {
      return "503";
    } catch (ChangeRefusedException e) {
      return switch (e.reason()) {
        case OUT_OF_SCOPE -> "403";
        case NOT_FOUND -> "404";
        case READ_ONLY -> "405";
        case CONFLICT -> "409";
      };
    }
  }
}
