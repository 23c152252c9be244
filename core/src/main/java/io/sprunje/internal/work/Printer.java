package io.sprunje.internal.work;

import io.sprunje.result.SprunjeResult;
import java.io.IOException;

/** A handler that puts rows into a reply, and so has no writes of its own to commit. */
@FunctionalInterface
public interface Printer extends SprunjeResult.RowHandler {
  static void print(SprunjeResult result, Printer printer) throws IOException {
    result.forEachRow(printer);
  }
}
