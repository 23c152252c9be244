package io.sprunje.declare;

import io.sprunje.result.Option;
import jakarta.persistence.EntityManager;
import java.util.List;

/** What a custom list can read. Only Sprunje implements this. */
public interface Lookup {
  /**
   * The distinct values at one path among the rows in scope, each shown as the value at another,
   * sorted by the latter: {@code distinct("genre.id", "genre.name")}.
   */
  List<Option> distinct(String valuePath, String textPath);

  /** The request's entity manager. The table's scope does not bound queries made with it. */
  EntityManager entityManager();
}
