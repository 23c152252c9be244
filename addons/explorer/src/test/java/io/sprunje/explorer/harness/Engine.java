package io.sprunje.explorer.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The databases that the explorer knows. */
public enum Engine {
  SQLITE,
  H2,
  POSTGRESQL,
  MARIADB,
  MYSQL;

  /** A new database with a name, filled by some statements that have standard quotes. */
  public Sample create(String name, String... statements) {
    String url =
        switch (this) {
          case SQLITE -> "jdbc:sqlite:" + folder().resolve(name + ".sqlite");
          case H2 -> "jdbc:h2:mem:" + name + ";DB_CLOSE_DELAY=-1";
          default -> onServer("explorer_" + name);
        };
    Sample sample = new Sample(this, url);
    if (this == H2) {
      sample.sql("DROP ALL OBJECTS");
    }
    sample.sql(statements);
    return sample;
  }

  public boolean isMySql() {
    return this == MARIADB || this == MYSQL;
  }

  public static Path folder() {
    try {
      return Files.createTempDirectory(
              Files.createDirectories(Path.of("target", "databases")), "test")
          .toAbsolutePath();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String onServer(String database) {
    String server = System.getenv("SPRUNJE_TEST_" + this);
    Needs.require(server != null, "This test needs a JDBC URL in SPRUNJE_TEST_" + this + ".");
    new Sample(this, server)
        .sql("DROP DATABASE IF EXISTS " + database, "CREATE DATABASE " + database);
    return server.replaceFirst("(//[^/]+/)[^?]*", "$1" + database);
  }
}
