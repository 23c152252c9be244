package io.sprunje.servlet.internal.http;

/** Bounds the large replies that are being built or sent at once. Safe for many threads. */
final class Slots {
  /** What a row of a dozen fields takes while it is loaded, in the driver and the provider too. */
  private static final long BYTES_PER_ROW = 1_024;

  private final int slots;
  private final long rows;
  private int slotsTaken;
  private long rowsHeld;

  /** Replies that are built in memory also share half of the heap. */
  Slots(int slots, long heapBytes) {
    this.slots = slots;
    this.rows = heapBytes / 2 / BYTES_PER_ROW;
  }

  /** What one reply has taken, which at first is nothing. */
  final class Claim implements AutoCloseable {
    private boolean hasSlot;
    private long held;

    /**
     * Takes a slot unless it has one, and room for a number of rows in place of any it has.
     *
     * @throws Failure a 503, if others have them
     */
    void take(long wanted) {
      synchronized (Slots.this) {
        long others = rowsHeld - held;
        // A reply that is alone is bound by the limits only.
        boolean crowded = wanted > held && others > 0 && others + wanted > rows;
        if (crowded || (!hasSlot && slotsTaken == slots)) {
          throw new Failure(503, "Too many large exports are running. Try again shortly.");
        }
        slotsTaken += hasSlot ? 0 : 1;
        hasSlot = true;
        rowsHeld = others + wanted;
        held = wanted;
      }
    }

    @Override
    public void close() {
      synchronized (Slots.this) {
        slotsTaken -= hasSlot ? 1 : 0;
        rowsHeld -= held;
      }
    }
  }
}
