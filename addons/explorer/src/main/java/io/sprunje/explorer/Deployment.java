package io.sprunje.explorer;

import io.sprunje.explorer.config.Setup;
import io.sprunje.explorer.config.SetupException;
import io.sprunje.explorer.site.Site;
import io.sprunje.explorer.site.Sites;
import io.sprunje.explorer.web.ExplorerServlet;
import io.sprunje.explorer.web.Gate;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The explorer in a container. If the database cannot be opened, it says why and tries again later.
 */
public final class Deployment implements ServletContextListener {
  private static final Logger LOG = LoggerFactory.getLogger(Deployment.class);
  private static final Duration RETRY = Duration.ofSeconds(5);

  /** Set by the WAR's configuration for Jetty. Tomcat always has a realm. */
  private static final String NO_USERS = "sprunje.explorer.no-users";

  private final Setup setup = Setup.fromEnvironment();
  private @Nullable Sites sites;
  private String fault = "";
  private long nextTry = System.nanoTime();

  @Override
  public void contextInitialized(ServletContextEvent event) {
    ServletContext context = event.getServletContext();
    boolean hasUsers = !Boolean.TRUE.equals(context.getAttribute(NO_USERS));
    context
        .addServlet("explorer", new ExplorerServlet(Gate.inContainer(setup, hasUsers), this::visit))
        .addMapping("/*");
    if (setup.get("ACCESS").isPresent()) {
      open();
    }
  }

  private synchronized Site visit() {
    Sites open = open();
    if (open == null) {
      throw new SetupException(fault);
    }
    return open.visit();
  }

  private synchronized @Nullable Sites open() {
    if (sites == null && System.nanoTime() - nextTry >= 0) {
      try {
        sites = Sites.open(setup);
      } catch (SetupException e) {
        if (!fault.equals(e.getMessage())) {
          LOG.error(e.getMessage());
        }
        fault = String.valueOf(e.getMessage());
        nextTry = System.nanoTime() + RETRY.toNanos();
      }
    }
    return sites;
  }

  @Override
  public synchronized void contextDestroyed(ServletContextEvent event) {
    if (sites != null) {
      sites.close();
    }
    DriverManager.drivers()
        .filter(driver -> getClass().getClassLoader().equals(driver.getClass().getClassLoader()))
        .forEach(Deployment::release);
  }

  /** DriverManager would keep the application's classes alive. */
  private static void release(Driver driver) {
    try {
      DriverManager.deregisterDriver(driver);
    } catch (SQLException e) {
      LOG.warn("A driver could not be released", e);
    }
  }
}
