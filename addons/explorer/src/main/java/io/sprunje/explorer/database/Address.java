package io.sprunje.explorer.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.sprunje.explorer.config.Setup;
import io.sprunje.explorer.config.SetupException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where a database is, and who asks. The URL has no password, as drivers quote it in their logs.
 */
record Address(Dialect dialect, String url, @Nullable String user, @Nullable String password) {
  private static final Pattern PASSWORD = Pattern.compile("(?i)(?<=[?&])password=([^&]*)&?");
  private static final Pattern H2_PASSWORD = Pattern.compile("(?i);password=([^;]*)");
  private static final Pattern BEFORE_HOST = Pattern.compile("(?<=//)([^:/?@]+)(?::([^?]*))?@");
  private static final String H2_FILE = ".mv.db";

  static Address of(Setup setup) {
    String typed =
        setup
            .get("JDBC_URL")
            .orElseThrow(
                () ->
                    new SetupException(
                        "Set SPRUNJE_EXPLORER_JDBC_URL to a JDBC URL or a SQLite file."));
    String url = asUrl(typed);
    Dialect dialect = Dialect.of(url);
    String user = null;
    String password = null;
    Matcher signedIn = BEFORE_HOST.matcher(url);
    if (!(dialect instanceof Sqlite) && signedIn.find()) {
      // Unlike a JDBC URL, an address such as postgres://… has these percent-encoded.
      UnaryOperator<String> plain =
          part -> typed.startsWith("jdbc:") ? part : decoded(part.replace("+", "%2B"), part);
      user = plain.apply(signedIn.group(1));
      password = Optional.ofNullable(signedIn.group(2)).map(plain).orElse(null);
      url = signedIn.replaceFirst("");
    }
    Matcher given = (dialect instanceof H2 ? H2_PASSWORD : PASSWORD).matcher(url);
    if (given.find()) {
      password =
          dialect instanceof PostgreSql ? decoded(given.group(1), given.group(1)) : given.group(1);
      url = given.replaceAll("");
    }
    return new Address(
        dialect,
        dialect.prepare(url),
        setup.get("USER").orElse(user),
        setup.get("PASSWORD").orElse(password));
  }

  private static String asUrl(String text) {
    if (text.startsWith("jdbc:")) {
      return text;
    } else if (text.contains("://")) {
      return "jdbc:" + text.replaceFirst("^postgres:", "postgresql:");
    } else if (text.endsWith(H2_FILE)) {
      return "jdbc:h2:"
          + Path.of(text.substring(0, text.length() - H2_FILE.length())).toAbsolutePath();
    }
    return "jdbc:sqlite:" + text;
  }

  private static String decoded(String text, String otherwise) {
    try {
      return URLDecoder.decode(text, UTF_8);
    } catch (IllegalArgumentException notEncoded) {
      return otherwise;
    }
  }

  /**
   * The first line of what a fault's deepest SQL cause says. A driver may quote the URL, whose
   * parameters can hold other secrets. Masking the password itself would give it away wherever it
   * is also a name.
   */
  String describe(Throwable fault) {
    Throwable told = fault;
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      told = cause instanceof SQLException ? cause : told;
    }
    String message = requireNonNullElse(told.getMessage(), told.getClass().getSimpleName());
    String safe = message.replace(url, url.replaceFirst("(?s)[?;].*", ""));
    return safe.strip()
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^\\(conn=\\d+\\) |^ERROR: ", "");
  }

  @Override
  public String toString() {
    return url;
  }
}
