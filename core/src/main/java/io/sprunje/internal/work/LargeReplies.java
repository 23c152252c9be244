package io.sprunje.internal.work;

import java.util.function.LongConsumer;

/**
 * Lets whoever serves a request decide whether the engine may hold many rows in memory for it. The
 * public API has no place for that, so it goes with the thread.
 */
public final class LargeReplies {
  /** Up to this many rows need no leave. More are streamed where they can be. */
  public static final int FEW_ROWS = 10_000;

  private static final ThreadLocal<LongConsumer> GATE = new ThreadLocal<>();

  private LargeReplies() {}

  /**
   * Puts a gate in force on this thread, until the returned action is run.
   *
   * @param gate takes the number of rows that the reply is about to hold, and throws to refuse
   */
  public static Runnable guardedBy(LongConsumer gate) {
    GATE.set(gate);
    return GATE::remove;
  }

  static void admit(long rows) {
    LongConsumer gate = GATE.get();
    if (gate != null && rows > FEW_ROWS) {
      gate.accept(rows);
    }
  }
}
