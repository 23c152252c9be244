package io.sprunje.harness;

import io.sprunje.internal.text.Audience;

/** Whom the tests' requests are for, where that is no program. */
public final class Audiences {
  /** A person at a page that has controls. */
  public static final Audience PAGE =
      new Audience() {
        @Override
        public boolean hasControls() {
          return true;
        }
      };

  private Audiences() {}
}
