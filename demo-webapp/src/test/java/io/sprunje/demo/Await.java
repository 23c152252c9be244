package io.sprunje.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Assumptions;

/** Waits for something that another process does. */
public final class Await {
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private Await() {}

  public static void until(String what, BooleanSupplier condition) {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("the time by which " + what).isBefore(deadline);
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  /**
   * Skips a test that lacks what it needs, unless the build has been told to require everything.
   */
  public static void require(boolean present, String whatIsNeeded) {
    Assumptions.assumeTrue(
        present || System.getenv("SPRUNJE_TEST_EVERYTHING") != null, whatIsNeeded);
    assertThat(present).as(whatIsNeeded).isTrue();
  }
}
