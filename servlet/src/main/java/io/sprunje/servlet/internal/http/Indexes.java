package io.sprunje.servlet.internal.http;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Problem;
import io.sprunje.request.Words;
import java.util.List;

/** Reads the positions that some protocols put in brackets. */
public final class Indexes {
  private Indexes() {}

  /** A position from 0 up to and including the last. */
  public static int upTo(int last, String text) {
    long index = Words.natural(text);
    if (index > last) {
      throw new BadValueException(
          Problem.Cause.OUT_OF_RANGE,
          "There is no position " + Problem.quote(text) + ". The last is " + last + ".",
          List.of("0", String.valueOf(last)));
    }
    return (int) index;
  }

  public static BadValueException wrongShape(String example) {
    return new BadValueException(
        Problem.Cause.MALFORMED, "Write this as " + example + ".", List.of());
  }
}
