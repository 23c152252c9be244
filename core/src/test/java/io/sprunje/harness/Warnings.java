package io.sprunje.harness;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;

/** What Sprunje tells a developer. */
public final class Warnings {
  private Warnings() {}

  public static List<String> during(Runnable work) {
    List<String> warnings = new ArrayList<>();
    Logger log = Logger.getLogger("io.sprunje");
    log.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      work.run();
    } finally {
      log.setFilter(null);
    }
    return warnings;
  }
}
