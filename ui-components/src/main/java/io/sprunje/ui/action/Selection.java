package io.sprunje.ui.action;

import io.sprunje.Sprunje;
import io.sprunje.change.Change;
import io.sprunje.request.SprunjeRequest;
import io.sprunje.result.Row;
import jakarta.persistence.EntityManager;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.function.Function;

/**
 * The rows that an action is for: those of the visitor's choice that lie within their scope. Use it
 * only while the handler runs. Only Sprunje implements this.
 */
public interface Selection {
  /** How many rows there were just before the handler was called. */
  long count();

  /**
   * The rows' primary keys, in the table's order.
   *
   * @param type the key's class; for a composite key {@code String}, which gives {@code Row.key()}
   */
  <K> List<K> keys(Class<K> type);

  /** The table, as its scope and access rules grant it to the visitor. */
  Sprunje<?> table();

  /** What finds just these rows in {@link #table}, for work that should not load every key. */
  SprunjeRequest request();

  /**
   * Makes a change to each row, all or none, as {@code Sprunje.change} does. It clears the entity
   * manager as it goes.
   *
   * @param change takes a row, with every output field
   */
  void change(Function<Row, Change> change);

  /** The entity manager that the page reads through. */
  EntityManager entityManager();

  /** The visitor's request, as for who they are. */
  HttpServletRequest httpRequest();
}
