package io.sprunje.ui.internal.page;

import static java.util.stream.Collectors.joining;

import io.sprunje.internal.model.DeclaredField;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.BadValueException;
import io.sprunje.request.Words;
import io.sprunje.result.Option;
import io.sprunje.schema.FieldSchema;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the values of one table as people in the visitor's locale do. */
public final class Formats {
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?[0-9.]+");

  private final Messages messages;
  private final String table;
  private final Map<String, String> patterns;
  private final ZoneId zone;
  private final Locale locale;
  private final Map<String, NumberFormat> numbers = new HashMap<>();
  private @Nullable NumberFormat counts;

  public Formats(Messages messages, String table, Map<String, String> patterns, ZoneId zone) {
    this.messages = messages;
    this.table = table;
    this.patterns = patterns;
    this.zone = zone;
    this.locale = messages.locale();
  }

  /** A value from a row. */
  public String value(FieldSchema field, @Nullable Object value) {
    if (value == null) {
      return "";
    } else if (value instanceof Collection<?> items) {
      return items.stream().map(item -> value(field, item)).collect(joining("; "));
    } else if (value instanceof Boolean flag) {
      return messages.get(flag ? "yes" : "no");
    } else if (value instanceof Number number) {
      return number(field, number);
    } else if (value instanceof Enum<?> constant) {
      return messages.title(table, field.name(), constant.name());
    }
    Instant instant = Texts.instant(value);
    Object local = instant == null ? value : LocalDateTime.ofInstant(instant, zone);
    boolean time =
        local instanceof LocalDate || local instanceof LocalDateTime || local instanceof LocalTime;
    return time ? time(field.name(), (TemporalAccessor) local) : Texts.of(value, zone);
  }

  /**
   * A value in its text form, from a list or a URL. What is not plainly one value stays as it is.
   */
  public String text(FieldSchema field, String text) {
    try {
      return switch (field.kind()) {
        case INTEGER, DECIMAL ->
            PLAIN_NUMBER.matcher(text).matches() ? value(field, new BigDecimal(text)) : text;
        case BOOLEAN -> value(field, Words.flag(text));
        case ENUM ->
            messages.title(table, field.name(), Words.oneOf(text, "value", field.constants()));
        case DATE, DATE_TIME, INSTANT ->
            value(field, text.contains("T") ? LocalDateTime.parse(text) : LocalDate.parse(text));
        default -> text;
      };
    } catch (NumberFormatException | DateTimeException | BadValueException e) {
      return text;
    }
  }

  /** What to show for an option. The texts of a custom list are the application's own. */
  public String option(FieldSchema field, Option option) {
    return field.hasCustomList() ? option.text() : text(field, option.value());
  }

  public String count(long count) {
    if (counts == null) {
      counts = NumberFormat.getIntegerInstance(locale);
    }
    return counts.format(count);
  }

  Locale locale() {
    return locale;
  }

  Optional<String> pattern(String field) {
    return Optional.ofNullable(patterns.get(field));
  }

  private String number(FieldSchema field, Number number) {
    NumberFormat format = numbers.computeIfAbsent(field.name(), absent -> numberFormat(field));
    if (patterns.containsKey(field.name())) {
      return format.format(number);
    }
    if (number instanceof BigDecimal decimal) {
      format.setMinimumFractionDigits(Math.max(0, decimal.scale()));
      format.setMaximumFractionDigits(Math.max(0, decimal.scale()));
    } else {
      format.setMinimumFractionDigits(0);
      format.setMaximumFractionDigits(15);
    }
    return format.format(number instanceof Float ? Double.valueOf(number.toString()) : number);
  }

  private NumberFormat numberFormat(FieldSchema field) {
    String pattern = patterns.get(field.name());
    if (pattern != null) {
      return new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(locale));
    }
    NumberFormat format = NumberFormat.getNumberInstance(locale);
    format.setGroupingUsed(((DeclaredField) field).isAmount());
    return format;
  }

  private String time(String field, TemporalAccessor time) {
    String pattern = patterns.getOrDefault(field, "");
    DateTimeFormatter format;
    if (!pattern.isEmpty() && !pattern.equals("date")) {
      format = DateTimeFormatter.ofPattern(pattern);
    } else if (time instanceof LocalTime) {
      format = DateTimeFormatter.ofLocalizedTime(FormatStyle.MEDIUM);
    } else if (time instanceof LocalDate || pattern.equals("date")) {
      format = DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM);
    } else {
      format = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT);
    }
    return format.withLocale(locale).format(time);
  }
}
