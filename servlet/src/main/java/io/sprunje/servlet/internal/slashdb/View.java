package io.sprunje.servlet.internal.slashdb;

import io.sprunje.result.SprunjeResult;
import java.io.IOException;
import java.io.OutputStream;

/** One format. */
interface View {
  void write(Resource resource, SprunjeResult result, OutputStream out) throws IOException;

  /** Writes the schema that {@link #write} keeps to. */
  void describe(Resource resource, OutputStream out) throws IOException;
}
