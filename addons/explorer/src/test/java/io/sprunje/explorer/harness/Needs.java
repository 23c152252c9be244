package io.sprunje.explorer.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** What a test needs beside a JDK. */
public final class Needs {
  private Needs() {}

  /** Skips the test and says why, or fails it where everything must run. */
  public static void require(boolean present, String what) {
    if (Boolean.parseBoolean(System.getenv("SPRUNJE_TEST_EVERYTHING"))) {
      assertThat(present).as(what).isTrue();
    } else if (!present) {
      System.out.println("Skipped. " + what);
    }
    assumeTrue(present, what);
  }
}
