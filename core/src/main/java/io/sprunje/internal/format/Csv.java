package io.sprunje.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.internal.value.Texts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.time.ZoneId;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 records in which no text can run as a formula. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private final Writer out;
  private final ZoneId zone;

  public Csv(OutputStream out, ZoneId zone) {
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.zone = zone;
  }

  /** Without it, Excel reads the file in the machine's legacy code page. */
  public void byteOrderMark() throws IOException {
    out.write('\ufeff');
  }

  public void record(List<? extends @Nullable Object> values) throws IOException {
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      // A lone null is written as "", since readers skip a blank line and would lose the row.
      String cell = value == null && values.size() > 1 ? null : cell(value);
      CSVFormat.RFC4180.print(cell, out, i == 0);
    }
    CSVFormat.RFC4180.println(out);
  }

  public void flush() throws IOException {
    out.flush();
  }

  private String cell(@Nullable Object value) {
    String text = Texts.orEmpty(value, zone);
    boolean formula =
        !(value instanceof Number)
            && !text.isEmpty()
            && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return formula ? "'" + text : text;
  }
}
