package io.sprunje.internal.format;

import io.sprunje.internal.text.Audience;
import io.sprunje.internal.value.Texts;
import io.sprunje.internal.work.Printer;
import io.sprunje.request.BadRequestException;
import io.sprunje.request.Problem;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.RichText;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Streams rows into a workbook of one sheet, with typed cells and no formulas. */
public final class Xlsx {
  private static final int ROWS_PER_FLUSH = 1_000;
  private static final int SHEET_NAME_LENGTH = 31;
  private static final int CELL_LENGTH = 32_767;
  private static final int EXACT_DIGITS = 15;
  private static final int WIDEST = 60;

  /** Beside a heading, for the button of the filter. */
  private static final int BUTTON = 3;

  /** Excel has no dates before 1900, and takes that year for a leap year. */
  private static final LocalDate FIRST_DATE = LocalDate.of(1900, 3, 1);

  private static final int LAST_YEAR = 9999;

  /** What XML cannot hold, and text that a reader would take for the escape of such a character. */
  private static final Pattern NEEDS_ESCAPE =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

  private final Worksheet sheet;
  private final ZoneId zone;
  private final List<FieldSchema> fields;
  private final Audience audience;

  /** Null for a workbook that a program will read. */
  private final @Nullable Locale locale;

  private final String dateFormat;
  private final String timeFormat;
  private final boolean[] dayOnly;
  private final int[] widths;

  /** By column and scale. */
  private final Map<List<Integer>, String> numberFormats = new HashMap<>();

  private int row;

  private Xlsx(Worksheet sheet, SprunjeResult result) {
    this.sheet = sheet;
    this.zone = result.zone();
    this.fields = result.fields();
    this.audience = result.request().internal();
    this.locale = Sheets.locale(result).orElse(null);
    this.dateFormat = locale == null ? "yyyy-mm-dd" : CellFormats.date(locale);
    this.timeFormat = dateFormat + " hh:mm:ss";
    this.dayOnly = new boolean[fields.size()];
    for (int column = 0; column < dayOnly.length; column++) {
      dayOnly[column] =
          audience
              .pattern(fields.get(column).name())
              .filter(pattern -> !pattern.matches(".*[HhKk].*"))
              .isPresent();
    }
    this.widths = new int[fields.size()];
  }

  public static void write(SprunjeResult result, OutputStream out) throws IOException {
    // Not try-with-resources: closing after a fault would finish a workbook that lacks rows.
    Workbook workbook = new Workbook(out, "Sprunje", "1.0");
    workbook.setCompressionLevel(1);
    Xlsx xlsx = new Xlsx(workbook.newWorksheet(sheetName(result.schema().name())), result);
    xlsx.header();
    Printer.print(result, xlsx::add);
    if (xlsx.locale != null) {
      xlsx.sheet.setAutoFilter(0, 0, xlsx.row, xlsx.fields.size() - 1);
    }
    workbook.finish();
  }

  /** The filter's range names the sheet in a formula, which is written with nothing escaped. */
  private static String sheetName(String table) {
    String name = table.replaceAll("[:'\"<>&]", "_");
    int end = Math.min(name.length(), SHEET_NAME_LENGTH);
    return name.substring(0, Character.isHighSurrogate(name.charAt(end - 1)) ? end - 1 : end);
  }

  private void header() {
    for (int column = 0; column < fields.size(); column++) {
      FieldSchema field = fields.get(column);
      String heading = audience.heading(field.name());
      text(column, heading);
      sheet.style(0, column).bold().set();
      if (locale == null) {
        sheet.width(column, Math.max(heading.length() + 2, field.kind().isNumber() ? 12 : 24));
      }
      widen(column, heading.length() + BUTTON);
    }
    sheet.freezePane(0, 1);
  }

  private void add(Row next) throws IOException {
    row++;
    List<@Nullable Object> values = next.values();
    for (int column = 0; column < values.size(); column++) {
      Object value = audience.labelled(fields.get(column).name(), values.get(column));
      if (value != null) {
        Instant instant = Texts.instant(value);
        cell(column, instant == null ? value : LocalDateTime.ofInstant(instant, zone));
      }
    }
    if (row % ROWS_PER_FLUSH == 0) {
      sheet.flush();
    }
  }

  private void cell(int column, Object value) {
    if (value instanceof Boolean flag) {
      sheet.value(row, column, flag);
    } else if (value instanceof Number number && fits(number)) {
      sheet.value(row, column, number);
      if (locale != null) {
        format(column, number, locale);
      }
    } else if (value instanceof LocalDate date && fits(date)) {
      sheet.value(row, column, date);
      sheet.style(row, column).format(dateFormat).set();
      widen(column, "2021-12-31".length());
    } else if (value instanceof LocalDateTime time && fits(time.toLocalDate())) {
      sheet.value(row, column, time);
      sheet.style(row, column).format(dayOnly[column] ? dateFormat : timeFormat).set();
      widen(column, (dayOnly[column] ? "2021-12-31" : "2021-12-31 23:59:59").length());
    } else if (value instanceof LocalTime time) {
      sheet.value(row, column, (double) time.toNanoOfDay() / Duration.ofDays(1).toNanos());
      sheet.style(row, column).format("hh:mm:ss").set();
    } else {
      text(column, Texts.of(value, zone));
    }
  }

  private void format(int column, Number number, Locale chosen) {
    FieldSchema field = fields.get(column);
    List<Integer> kind =
        List.of(column, number instanceof BigDecimal decimal ? decimal.scale() : 0);
    String format =
        numberFormats.computeIfAbsent(
            kind,
            unused -> CellFormats.number(field, number, audience.pattern(field.name()), chosen));
    sheet.style(row, column).format(format).set();
    // Too narrow a column shows ### for a number, so there is room for groups and a unit.
    widen(column, number.toString().length() * 4 / 3 + BUTTON);
  }

  /** The widths go out with the first rows, so only those can decide them. */
  private void widen(int column, int characters) {
    if (locale != null && row <= ROWS_PER_FLUSH && characters > widths[column]) {
      widths[column] = characters;
      sheet.width(column, Math.min(characters + 2, WIDEST));
    }
  }

  /** Inline, because a table of shared strings would hold every distinct text in memory. */
  private void text(int column, String text) {
    if (text.length() > CELL_LENGTH) {
      throw new BadRequestException(
          new Problem(
              "format",
              Problem.Cause.OVER_LIMIT,
              "A value of %s is longer than an xlsx cell. Leave the field out, or use csv."
                  .formatted(fields.get(column).name()),
              List.of(String.valueOf(CELL_LENGTH))));
    }
    widen(column, text.length());
    String escaped =
        NEEDS_ESCAPE
            .matcher(text)
            .replaceAll(
                m -> "_x" + HexFormat.of().withUpperCase().toHexDigits(m.group().charAt(0)) + "_");
    if (escaped.strip().length() == escaped.length() && escaped.indexOf('\n') < 0) {
      sheet.inlineString(row, column, escaped);
    } else {
      // Only rich text is marked xml:space="preserve", without which Excel trims it.
      sheet.inlineString(row, column, RichText.builder().run(escaped).end().build());
    }
  }

  private static boolean fits(LocalDate date) {
    return !date.isBefore(FIRST_DATE) && date.getYear() <= LAST_YEAR;
  }

  /** A number that Excel would round, such as a long key, is written as text. */
  private static boolean fits(Number number) {
    if (number instanceof Double || number instanceof Float) {
      return Double.isFinite(number.doubleValue());
    }
    return number instanceof Integer
        || new BigDecimal(number.toString()).stripTrailingZeros().precision() <= EXACT_DIGITS;
  }
}
