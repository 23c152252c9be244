package io.sprunje.internal.work;

/** Tells a developer, at start-up, of what a client will be refused. */
public final class Warnings {
  private static final System.Logger LOG = System.getLogger("io.sprunje");

  private Warnings() {}

  /** Takes the rest of a sentence that starts with the field. */
  public static void refusal(String table, String field, String reason) {
    LOG.log(
        System.Logger.Level.WARNING,
        () ->
            "Table \"%s\": the field %s %s. A request for that is refused."
                .formatted(table, field, reason));
  }
}
