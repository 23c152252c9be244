package io.sprunje.write;

import io.sprunje.internal.format.NativeJson;
import io.sprunje.internal.format.Sheets;
import io.sprunje.internal.format.Shown;
import io.sprunje.internal.format.Xlsx;
import io.sprunje.result.SprunjeResult;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a result in the native protocol. */
public final class ResultWriter {
  private ResultWriter() {}

  /**
   * Writes in the format that the request named, streaming the rows. The stream is left open. If
   * this throws, nothing has been added to make the output look whole.
   */
  public static void write(SprunjeResult result, OutputStream out) throws IOException {
    SprunjeResult shown = Shown.of(result);
    switch (result.request().format()) {
      case JSON -> NativeJson.write(shown, out);
      case CSV -> Sheets.csv(shown, out);
      case XLSX -> Xlsx.write(shown, out);
    }
  }
}
