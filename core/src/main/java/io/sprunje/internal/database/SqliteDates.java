package io.sprunje.internal.database;

import io.sprunje.schema.ValueKind;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Optional;

/**
 * SQLite has no type for dates. Programs write them as text, with or without a T, a fraction and an
 * offset, and its driver writes numbers unless it is told otherwise. This SQL makes one text of
 * them all: {@code 2021-03-04 05:06:07.89}, in UTC if it had an offset, with no zeros at its end.
 *
 * @param numbers the arguments that make SQLite's date functions read a number as the driver does,
 *     or nothing if the driver writes text
 * @param zone the JVM's
 */
record SqliteDates(Optional<String> numbers, ZoneId zone) {

  private static final String CLOCK = "(? GLOB '[01][0-9]:[0-5]*' OR ? GLOB '2[0-3]:[0-5]*')";

  /** SQLite would also read 'now', a year as a number of days, and 31 February as in March. */
  private static final String DAY = "date(substr(?, 1, 10), '+0 days') = substr(?, 1, 10)";

  /** Finds out from what the driver makes of the second day of 1970. */
  static SqliteDates of(Connection connection) throws SQLException {
    try (PreparedStatement probe = connection.prepareStatement("SELECT ?")) {
      probe.setTimestamp(1, Timestamp.from(Instant.EPOCH.plus(Duration.ofDays(1))));
      try (ResultSet row = probe.executeQuery()) {
        Object sent = row.next() ? row.getObject(1) : null;
        if (sent instanceof Integer count) {
          long perSecond = count / Duration.ofDays(1).toSeconds();
          return new SqliteDates(
              Optional.of("? / " + perSecond + ".0, 'unixepoch'"), ZoneId.systemDefault());
        }
        return new SqliteDates(
            Optional.of("?").filter(julian -> sent instanceof Double), ZoneId.systemDefault());
      }
    }
  }

  /**
   * The coding of a kind of date or time.
   *
   * @param local whether a provider takes the value through the JVM's zone to make a number of it
   */
  Coding coding(ValueKind kind, boolean local) {
    String number =
        numbers
            .map(arguments -> local ? arguments + ", " + toLocal() : arguments)
            .map(arguments -> trimmed("strftime('%Y-%m-%d %H:%M:%f', " + arguments + ")"))
            .map(text -> " WHEN typeof(?) IN ('integer', 'real') THEN " + text)
            .orElse("");
    String clock = kind == ValueKind.TIME ? " WHEN " + CLOCK + " THEN " + whole(9) : "";
    String time = "CASE WHEN " + DAY + " THEN " + whole(20) + clock + number + " END";
    return switch (kind) {
      case DATE -> orAsItIs("substr(" + time + ", 1, 10)", "date(?, '+0 days') = ?");
      case TIME -> orAsItIs("substr(" + time + ", 12)", "time(?) = substr(?, 1, 8) AND " + CLOCK);
      default -> orAsItIs(time, "datetime(?, '+0 days') = substr(?, 1, 19)");
    };
  }

  /** Of the zones with changing offsets, SQLite knows only the operating system's. */
  private String toLocal() {
    ZoneRules rules = zone.getRules();
    return rules.isFixedOffset()
        ? "'" + rules.getOffset(Instant.EPOCH).getTotalSeconds() + " seconds'"
        : "'localtime'";
  }

  /** A warning, if it would take a number for another local time than the driver does. */
  Optional<String> whyUnsound(Connection connection) throws SQLException {
    for (String day : numbers.isEmpty() ? List.<String>of() : List.of("2025-01-15", "2025-07-15")) {
      Instant moment = Instant.parse(day + "T00:00:00Z");
      String local = Database.ask(connection, "SELECT datetime('" + day + "', " + toLocal() + ")");
      if (!LocalDateTime.parse(local.replace(' ', 'T'))
          .equals(LocalDateTime.ofInstant(moment, zone))) {
        return Optional.of(
            "SQLite reads dates that are stored as numbers in the operating system's time zone, and the JVM writes them in %s, so they will be hours or a day off. Set the environment variable TZ to that zone."
                .formatted(zone));
      }
    }
    return Optional.empty();
  }

  private static Coding orAsItIs(String value, String fits) {
    return new Coding("coalesce(" + value + ", ?)", "(" + fits + ")");
  }

  /** SQLite's own functions keep three digits of the fraction, so it is copied from its place. */
  private static String whole(int point) {
    String rest = "substr(?, " + (point + 1) + ")";
    String digits =
        "substr(?, %d, 1 + length(%s) - length(ltrim(%s, '0123456789')))"
            .replace("%d", Integer.toString(point))
            .replace("%s", rest);
    return "datetime(?) || CASE substr(?, "
        + point
        + ", 1) WHEN '.' THEN "
        + trimmed(digits)
        + " ELSE '' END";
  }

  private static String trimmed(String fraction) {
    return "rtrim(rtrim(" + fraction + ", '0'), '.')";
  }
}
