package io.sprunje.ui.internal.page;

import io.sprunje.schema.ValueKind;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a number or a date back from the way that a page prints it, into its native spelling. */
record Printed(Locale locale, Optional<String> pattern) {
  /** No page prints a longer one, and reading a long number is slow. */
  private static final int LONGEST = 80;

  Optional<String> number(String typed) {
    String text = plainSpaces(typed);
    return text.length() > LONGEST
        ? Optional.empty()
        : Stream.concat(pattern.stream(), Stream.of("#,##0.####################"))
            .flatMap(each -> number(text, each).stream())
            .findFirst();
  }

  private Optional<String> number(String text, String each) {
    DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
    if (Character.isSpaceChar(symbols.getGroupingSeparator())) {
      symbols.setGroupingSeparator(' ');
    }
    DecimalFormat format = new DecimalFormat(plainSpaces(each), symbols);
    format.setParseBigDecimal(true);
    ParsePosition end = new ParsePosition(0);
    if (!(format.parse(text, end) instanceof BigDecimal number)
        || Math.abs(number.scale()) > LONGEST) {
      return Optional.empty();
    }
    // The parser takes groups of any length, and so would read a German 1.98 as 198.
    format.setMinimumFractionDigits(Math.max(0, number.scale()));
    boolean fits =
        format.getMultiplier() == 1
            ? format.format(number).equals(text)
            : end.getIndex() == text.length();
    return fits ? Optional.of(number.toPlainString()) : Optional.empty();
  }

  Optional<String> time(String typed, ValueKind kind) {
    String text = plainSpaces(typed);
    // From Java 20 on, the space before AM is a narrow one.
    Stream<String> spellings =
        Stream.of(text, text.replaceFirst(" (?=[AaPp][Mm]$)", "\u202f")).distinct();
    return spellings
        .flatMap(spelling -> formats(kind).flatMap(format -> read(spelling, format, kind).stream()))
        .findFirst();
  }

  private Stream<DateTimeFormatter> formats(ValueKind kind) {
    Stream<DateTimeFormatter> usual =
        kind == ValueKind.TIME
            ? Stream.of(FormatStyle.MEDIUM, FormatStyle.SHORT)
                .map(DateTimeFormatter::ofLocalizedTime)
            : Stream.concat(
                Stream.of(
                    DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT),
                    DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM),
                    DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)),
                Stream.of("[d[.] ]MMMM uuuu", "[d[.] ]MMM uuuu", "LLLL uuuu")
                    .map(DateTimeFormatter::ofPattern));
    return Stream.concat(
        pattern.filter(own -> !own.equals("date")).map(DateTimeFormatter::ofPattern).stream(),
        usual);
  }

  private Optional<String> read(String text, DateTimeFormatter format, ValueKind kind) {
    try {
      TemporalAccessor read =
          new DateTimeFormatterBuilder()
              .parseCaseInsensitive()
              .append(format)
              .parseDefaulting(ChronoField.ERA, 1)
              .toFormatter(locale)
              .withResolverStyle(ResolverStyle.STRICT)
              .parse(text);
      LocalDate day = read.query(TemporalQueries.localDate());
      LocalTime time = read.query(TemporalQueries.localTime());
      if (kind == ValueKind.TIME) {
        return Optional.ofNullable(time).map(LocalTime::toString);
      } else if (day == null) {
        return Optional.of(YearMonth.from(read).toString());
      }
      return Optional.of(time == null ? day.toString() : day.atTime(time).toString());
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static String plainSpaces(String text) {
    return text.replaceAll("\\p{Zs}", " ").strip();
  }
}
