package io.sprunje.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** A stock container distribution, running the packaged WAR at {@code /store} on loopback. */
public final class Container implements AutoCloseable {
  private static final Path WAR = Path.of("target/sprunje-demo.war");
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final Path base;
  private final int port;
  private final Process process;

  /** Takes jetty12, tomcat10 or tomcat11, and options for its JVM. */
  public Container(String name, String... options) throws Exception {
    Path home = Path.of(System.getProperty("home." + name)).toAbsolutePath();
    base = Files.createTempDirectory(Path.of("target"), name).toAbsolutePath();
    port = freePort();
    Files.copy(WAR, Files.createDirectory(base.resolve("webapps")).resolve("store.war"));
    List<String> command =
        new ArrayList<>(
            List.of(
                ProcessHandle.current().info().command().orElseThrow(), "-XX:TieredStopAtLevel=1"));
    command.add("-Djava.io.tmpdir=" + Files.createDirectory(base.resolve("temp")));
    command.addAll(List.of(options));
    command.addAll(name.startsWith("jetty") ? jetty(home) : tomcat(home));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(base.toFile())
            .redirectErrorStream(true)
            .redirectOutput(base.resolve("log").toFile());
    builder.environment().keySet().removeIf(variable -> variable.startsWith("SPRUNJE_DEMO_"));
    process = builder.start();
    try {
      Await.until("the WAR is deployed", () -> !process.isAlive() || answers());
      assertThat(get("/api/tracks?size=1").statusCode()).isEqualTo(200);
    } catch (AssertionError | RuntimeException e) {
      close();
      throw new AssertionError(log(), e);
    }
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private List<String> jetty(Path home) throws IOException {
    Path modules = Files.createDirectory(base.resolve("start.d"));
    Files.write(
        modules.resolve("http.ini"),
        List.of("--modules=http", "jetty.http.host=127.0.0.1", "jetty.http.port=" + port));
    Files.write(modules.resolve("ee10-deploy.ini"), List.of("--modules=ee10-deploy"));
    return List.of("-jar", home.resolve("start.jar").toString());
  }

  /**
   * The stock configuration, on loopback, with {@code -Dtimeout} for how long a client may stall.
   */
  private List<String> tomcat(Path home) throws IOException {
    Path conf = Files.createDirectory(base.resolve("conf"));
    try (Stream<Path> files = Files.list(home.resolve("conf"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String text =
            Files.readString(file)
                .replace("port=\"8005\"", "port=\"-1\"")
                .replace("\"20000\"", "\"${timeout:-20000}\"")
                .replace("port=\"8080\"", "address=\"127.0.0.1\" port=\"" + port + "\"");
        Files.writeString(conf.resolve(file.getFileName()), text);
      }
    }
    return List.of(
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.io=ALL-UNNAMED",
        "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
        "--add-opens=java.rmi/sun.rmi.transport=ALL-UNNAMED",
        "-cp",
        home.resolve("bin/bootstrap.jar")
            + File.pathSeparator
            + home.resolve("bin/tomcat-juli.jar"),
        "-Dcatalina.home=" + home,
        "-Dcatalina.base=" + base,
        "org.apache.catalina.startup.Bootstrap");
  }

  private boolean answers() {
    try {
      get("/");
      return true;
    } catch (UncheckedIOException notYet) {
      return false;
    }
  }

  /** The URL of a path, with its brackets encoded. */
  public String url(String path) {
    return "http://127.0.0.1:" + port + "/store" + path.replace("[", "%5B").replace("]", "%5D");
  }

  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(url(path))).timeout(Duration.ofSeconds(90));
  }

  public HttpRequest.Builder request(String path, String user) {
    return request(path)
        .header(
            "Authorization",
            "Basic " + Base64.getEncoder().encodeToString((user + ":demo").getBytes(UTF_8)));
  }

  public HttpResponse<String> get(String path) {
    return send(request(path));
  }

  public HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public static JsonNode json(HttpResponse<String> response) {
    assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
    try {
      return new ObjectMapper().readTree(response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String log() throws IOException {
    return Files.readString(base.resolve("log"));
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
    FileUtils.deleteQuietly(base.resolve("webapps").toFile());
  }

  public Path war() {
    return base.resolve("webapps/store.war");
  }

  public int port() {
    return port;
  }

  /** The names of the JVM's threads. */
  public List<String> threads() {
    try {
      Process jcmd =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "jcmd").toString(),
                  "" + process.pid(),
                  "Thread.print")
              .start();
      return jcmd.inputReader()
          .lines()
          .filter(line -> line.startsWith("\""))
          .map(line -> line.split("\"")[1])
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
