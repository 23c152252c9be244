package io.sprunje.request;

import java.time.Duration;
import java.util.Optional;

/** What one request to a table cost, for logs and metrics. It holds none of the client's values. */
public interface Report {
  /** The table's name. */
  String table();

  /**
   * The queries that Sprunje ran. Those that the provider adds, as for a write, are not counted.
   */
  int statements();

  /** The rows or options that were returned, or the top-level changes that were made. */
  long rows();

  /** How long it took; for streamed rows, until the last was consumed. */
  Duration time();

  /** The kind of exception that it ended with, such as {@link BadRequestException}, if any. */
  Optional<Class<? extends Exception>> failure();
}
