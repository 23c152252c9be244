package io.sprunje.demo.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.sprunje.demo.Await;
import io.sprunje.demo.Container;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A PostgreSQL server of the test's own on loopback, which it may stop and start. */
final class Postgres implements AutoCloseable {
  private static final boolean ROOT = "root".equals(System.getProperty("user.name"));

  private final Path programs;
  private final Path data;
  private final int port = Container.freePort();

  Postgres() throws IOException {
    Stream<Path> debian =
        Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
            .flatMap(Stream::of)
            .map(version -> version.toPath().resolve("bin"));
    Optional<Path> found =
        Stream.concat(
                debian, Stream.of(System.getenv("PATH").split(File.pathSeparator)).map(Path::of))
            .filter(folder -> Files.isExecutable(folder.resolve("initdb")))
            .findFirst();
    Await.require(found.isPresent(), "The fault tests need PostgreSQL's initdb and pg_ctl.");
    programs = found.orElseThrow();
    data = Files.createTempDirectory("sprunje-postgresql");
    if (ROOT) {
      Files.setOwner(
          data,
          data.getFileSystem().getUserPrincipalLookupService().lookupPrincipalByName("postgres"));
    }
    run("initdb", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale");
    start();
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:"
        + port
        + "/postgres?user=postgres&reWriteBatchedInserts=true";
  }

  void start() {
    run(
        "pg_ctl",
        "start",
        "-w",
        "-l",
        data.resolve("log").toString(),
        "-o",
        "-F -h 127.0.0.1 -p " + port + " -k " + data);
  }

  /** As in a crash. */
  void stop() {
    run("pg_ctl", "stop", "-w", "-m", "immediate");
  }

  Connection connect() throws SQLException {
    return DriverManager.getConnection(url() + "&ApplicationName=test");
  }

  /** The application's connections that pass a condition on pg_stat_activity. */
  int connections(String condition) {
    String sql =
        "SELECT count(*) FROM pg_stat_activity WHERE backend_type = 'client backend' AND application_name <> 'test' AND ";
    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(sql + condition)) {
      row.next();
      return row.getInt(1);
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private void run(String program, String... arguments) {
    // PostgreSQL refuses to run as root.
    List<String> command =
        new ArrayList<>(
            ROOT
                ? List.of("setpriv", "--reuid", "postgres", "--regid", "postgres", "--clear-groups")
                : List.of());
    command.addAll(List.of(programs.resolve(program).toString(), "-D", data.toString()));
    command.addAll(List.of(arguments));
    try {
      Process process =
          new ProcessBuilder(command).directory(data.toFile()).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.onExit().join().exitValue()).as(output).isZero();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    stop();
    FileUtils.deleteQuietly(data.toFile());
  }
}
