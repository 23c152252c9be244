package io.sprunje.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.sprunje.internal.value.Texts;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes RFC 4180 records in which no text can run as a formula. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@\t\r";

  private static final Set<String> SEMICOLONS_WITH_A_POINT = Set.of("CH", "LI");

  /** Every spreadsheet reads this as a time, and not every one reads a T. */
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  /** A spreadsheet would round it, and so make one key of several. */
  private static final Pattern LONG_INTEGER = Pattern.compile("-?\\d{16,}");

  private final Writer out;
  private final ZoneId zone;
  private final boolean forPeople;
  private final boolean decimalComma;
  private final CSVFormat format;

  /** The writer would take a lock for each cell and each delimiter. */
  private final StringBuilder line = new StringBuilder();

  public Csv(OutputStream out, ZoneId zone) {
    this(out, zone, null);
  }

  /** With a locale, numbers, times and the delimiter are what a spreadsheet there expects. */
  Csv(OutputStream out, ZoneId zone, @Nullable Locale locale) {
    this.forPeople = locale != null;
    this.decimalComma =
        locale != null && DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',';
    boolean semicolons =
        decimalComma || (locale != null && SEMICOLONS_WITH_A_POINT.contains(locale.getCountry()));
    this.format =
        semicolons ? CSVFormat.RFC4180.builder().setDelimiter(';').get() : CSVFormat.RFC4180;
    this.out = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
    this.zone = zone;
  }

  /** Without it, Excel reads the file in the machine's legacy code page. */
  public void byteOrderMark() throws IOException {
    out.write('\ufeff');
  }

  public void record(List<? extends @Nullable Object> values) throws IOException {
    line.setLength(0);
    for (int i = 0; i < values.size(); i++) {
      Object value = values.get(i);
      // A lone null is written as "", since readers skip a blank line and would lose the row.
      String cell = value == null && values.size() > 1 ? null : cell(value);
      format.print(cell, line, i == 0);
    }
    format.println(line);
    out.append(line);
  }

  public void flush() throws IOException {
    out.flush();
  }

  private String local(@Nullable Object value) {
    Instant instant = value == null ? null : Texts.instant(value);
    Object local = instant == null ? value : LocalDateTime.ofInstant(instant, zone);
    if (local instanceof LocalDateTime time) {
      return TIME.format(time);
    }
    String text = Texts.orEmpty(value, zone);
    if (value instanceof Number && LONG_INTEGER.matcher(text).matches()) {
      return "'" + text;
    }
    return value instanceof Number && decimalComma ? text.replace('.', ',') : text;
  }

  private String cell(@Nullable Object value) {
    String text = forPeople ? local(value) : Texts.orEmpty(value, zone);
    boolean formula =
        !(value instanceof Number)
            && !text.isEmpty()
            && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return formula ? "'" + text : text;
  }
}
