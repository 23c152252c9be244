package io.sprunje.demo;

import io.sprunje.demo.data.Database;
import io.sprunje.demo.data.DemoSettings;
import io.sprunje.demo.tables.InvoiceDesk;
import io.sprunje.demo.tables.StoreTables;
import io.sprunje.demo.web.DemoPage;
import io.sprunje.demo.web.PageServlet;
import io.sprunje.demo.web.SignIn;
import io.sprunje.servlet.SprunjeFilter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens the database, and registers the filter and the pages. */
public final class DemoApplication implements ServletContextListener {
  private @Nullable Database database;

  @Override
  public void contextInitialized(ServletContextEvent event) {
    database = Database.open(DemoSettings.fromEnvironment());
    SprunjeFilter tables = StoreTables.register(SprunjeFilter.builder(database.factory())).build();

    ServletContext context = event.getServletContext();
    context.addFilter("sign-in", new SignIn()).addMappingForUrlPatterns(null, true, "/*");
    context.addFilter("sprunje", tables).addMappingForUrlPatterns(null, true, "/api/*");
    context
        .addServlet("pages", new PageServlet(tables, Map.of("/my-invoices", InvoiceDesk::model)))
        .addMapping(DemoPage.mappings());
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    if (database != null) {
      database.close();
    }
    Database.releaseDrivers();
  }
}
