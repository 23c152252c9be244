package io.sprunje.explorer.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The packaged WAR in a process of its own: on stock Jetty or Tomcat at {@code /explorer}, or by
 * {@code java -jar}.
 */
public final class Container implements AutoCloseable {
  private static final Path WAR = Path.of("target/sprunje-explorer.war").toAbsolutePath();

  private final Path base = Engine.folder();
  private final int port = freePort();
  private final Process process;
  private final Client client;

  /**
   * Takes jetty, tomcat or jar, and settings without their prefix. Under role:analyst, the
   * container knows ann, who is an analyst, and bob. Their password is "owl".
   */
  public Container(String name, Map<String, String> settings, String... arguments)
      throws IOException {
    Files.copy(WAR, Files.createDirectory(base.resolve("webapps")).resolve("explorer.war"));
    List<String> command =
        new ArrayList<>(
            List.of(
                ProcessHandle.current().info().command().orElseThrow(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + Files.createDirectory(base.resolve("temp"))));
    command.addAll(
        switch (name) {
          case "jetty" -> jetty("role:analyst".equals(settings.get("ACCESS")));
          case "tomcat" -> tomcat();
          default -> List.of("-Dsprunje.explorer.port=" + port, "-jar", WAR.toString());
        });
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(base.toFile())
            .redirectErrorStream(true)
            .redirectOutput(base.resolve("log").toFile());
    builder
        .environment()
        .keySet()
        .removeIf(
            variable ->
                variable.startsWith("SPRUNJE_EXPLORER_") || variable.equals("JAVA_TOOL_OPTIONS"));
    settings.forEach(
        (setting, value) -> builder.environment().put("SPRUNJE_EXPLORER_" + setting, value));
    process = builder.start();
    client = new Client("http://127.0.0.1:" + port + (name.equals("jar") ? "" : "/explorer"));
    try {
      Client.await("it answers", () -> !process.isAlive() || answers());
    } catch (AssertionError e) {
      close();
      throw new AssertionError(log(), e);
    }
  }

  public static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  private List<String> jetty(boolean withUsers) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-jar",
                home("jetty").resolve("start.jar").toString(),
                "jetty.http.host=127.0.0.1",
                "jetty.http.port=" + port));
    Path modules = Files.createDirectory(base.resolve("start.d"));
    for (String module : List.of("http", "ee10-deploy")) {
      Files.writeString(modules.resolve(module + ".ini"), "--modules=" + module);
    }
    if (withUsers) {
      Path users =
          Files.writeString(base.resolve("users.properties"), "ann: owl,analyst\nbob: owl,clerk\n");
      arguments.add(
          Files.writeString(
                  base.resolve("users.xml"),
                  """
          <!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://jetty.org/configure_10_0.dtd">
          <Configure id="Server" class="org.eclipse.jetty.server.Server">
            <Call name="addBean"><Arg><New class="org.eclipse.jetty.security.HashLoginService">
              <Set name="name">Staff</Set>
              <Call class="org.eclipse.jetty.util.resource.ResourceFactory" name="root">
                <Call id="users" name="newResource"><Arg type="String">%s</Arg></Call></Call>
              <Set name="config"><Ref refid="users"/></Set>
            </New></Arg></Call>
          </Configure>
          """
                      .formatted(users))
              .toString());
    }
    return arguments;
  }

  private List<String> tomcat() throws IOException {
    Path conf = Files.createDirectory(base.resolve("conf"));
    Path home = home("tomcat");
    for (String file : List.of("catalina.properties", "context.xml", "web.xml", "server.xml")) {
      Files.writeString(
          conf.resolve(file),
          Files.readString(home.resolve("conf").resolve(file))
              .replace("\"8005\"", "\"-1\"")
              .replace("\"8080\"", "\"%s\" address=\"127.0.0.1\"".formatted(port)));
    }
    assertThat(conf.resolve("server.xml"))
        .content()
        .contains("<Connector port=\"%s\" address=\"127.0.0.1\"".formatted(port));
    Files.writeString(
        conf.resolve("tomcat-users.xml"),
        "<tomcat-users><user username='ann' password='owl' roles='analyst'/><user username='bob' password='owl' roles='clerk'/></tomcat-users>");
    return List.of(
        "-Dcatalina.home=" + home,
        "-Dcatalina.base=" + base,
        "-cp",
        home.resolve("bin/bootstrap.jar")
            + File.pathSeparator
            + home.resolve("bin/tomcat-juli.jar"),
        "org.apache.catalina.startup.Bootstrap");
  }

  private static Path home(String name) {
    return Path.of(System.getProperty("home." + name)).toAbsolutePath();
  }

  private boolean answers() {
    try {
      return client.get("/") != null;
    } catch (UncheckedIOException notYet) {
      return false;
    }
  }

  public Client client() {
    return client;
  }

  public String log() throws IOException {
    return Files.readString(base.resolve("log"));
  }

  /** The files that it has in its folder for temporary ones. */
  public List<String> temporaryFiles() {
    return List.of(base.resolve("temp").toFile().list());
  }

  /** Stops it, and gives its exit status. */
  public int stop() {
    process.destroy();
    return process
        .onExit()
        .completeOnTimeout(process, 20, TimeUnit.SECONDS)
        .join()
        .destroyForcibly()
        .onExit()
        .join()
        .exitValue();
  }

  @Override
  public void close() throws IOException {
    stop();
    try (Stream<Path> files = Files.walk(base.resolve("webapps"))) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }
}
