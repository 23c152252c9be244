package io.sprunje.explorer;

import io.sprunje.explorer.config.Setup;
import io.sprunje.explorer.config.SetupException;
import io.sprunje.explorer.site.Sites;
import io.sprunje.explorer.web.ExplorerServlet;
import io.sprunje.explorer.web.Gate;
import java.util.Set;
import java.util.TimeZone;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.jetty.ee10.servlet.ServletContextHandler;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;

/** The explorer with a server of its own, on loopback. */
public final class Standalone implements AutoCloseable {
  private static final String USUAL_PORT = "8090";

  private static final String USAGE = "Usage: java -jar sprunje-explorer.war FILE | JDBC_URL";
  private static final String HELP =
      """

      Serves a database of SQLite, PostgreSQL, MariaDB, MySQL or H2 on loopback. It only reads.

      Each setting is an environment variable, or a system property such as sprunje.explorer.port.
        SPRUNJE_EXPLORER_JDBC_URL  The database, in place of the argument
        SPRUNJE_EXPLORER_USER      The database's user
        SPRUNJE_EXPLORER_PASSWORD  That user's password
        SPRUNJE_EXPLORER_HIDE      Tables and columns to hide, such as audit_*,staff.notes
        SPRUNJE_EXPLORER_SHOW      Columns to show although they are named like a secret
        SPRUNJE_EXPLORER_SCHEMAS   The schemas, joined by commas. The default is the connection's.
        SPRUNJE_EXPLORER_NAME      The name in /db/. The default is the database's.
        SPRUNJE_EXPLORER_PORT      The port. The default is %s, and 0 takes a free one.
        SPRUNJE_EXPLORER_ACCESS    Only in a container: public, or role:NAME"""
          .formatted(USUAL_PORT);

  /** Held, since its level would go with it. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.postgresql");

  private final Server server = new Server();
  private final ServerConnector connector = new ServerConnector(server);
  private final Sites sites;

  /**
   * Starts to serve.
   *
   * @throws SetupException with the reason why it cannot
   */
  public Standalone(Setup setup) {
    if (!setup.get("ACCESS").orElse("public").equals("public")) {
      throw new SetupException(
          "Only a container can sign people in. Deploy the WAR there, or unset SPRUNJE_EXPLORER_ACCESS.");
    }
    String port = setup.get("PORT").orElse(USUAL_PORT);
    sites = Sites.open(setup);
    ServletContextHandler context = new ServletContextHandler("/");
    context.addServlet(new ExplorerServlet(Gate.onLoopback(), sites::visit), "/*");
    server.setHandler(context);
    server.addConnector(connector);
    try {
      connector.setHost("127.0.0.1");
      connector.setPort(Integer.parseUnsignedInt(port));
      connector.open();
      server.start();
    } catch (Exception e) {
      sites.close();
      throw new SetupException(
          "The port " + port + " cannot be used. Name another in SPRUNJE_EXPLORER_PORT.");
    }
  }

  /** Takes a JDBC URL or a file, unless the environment names one. */
  public static void main(String[] arguments) {
    if (arguments.length == 1 && Set.of("--help", "-h").contains(arguments[0])) {
      System.out.println(USAGE + "\n" + HELP);
      return;
    }
    // Providers pass times through the JVM's zone, which must have no gaps.
    TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    // The driver logs a wrong URL before it throws.
    DRIVER_LOG.setLevel(Level.SEVERE);
    Setup setup =
        arguments.length == 1
            ? Setup.fromEnvironment().with("JDBC_URL", arguments[0])
            : Setup.fromEnvironment();
    try {
      if (arguments.length > 1
          || setup.get("JDBC_URL").filter(url -> !url.startsWith("-")).isEmpty()) {
        throw new SetupException(USAGE + " | --help");
      }
      Standalone explorer = new Standalone(setup);
      Runtime.getRuntime().addShutdownHook(new Thread(explorer::close));
      System.out.println("The explorer is at " + explorer.address() + "/");
    } catch (SetupException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** Its URL, with no slash at the end. */
  public String address() {
    return "http://127.0.0.1:" + connector.getLocalPort();
  }

  @Override
  public void close() {
    try (sites) {
      server.stop();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }
}
