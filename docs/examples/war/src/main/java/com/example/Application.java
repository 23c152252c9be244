package com.example;

import io.sprunje.servlet.SprunjeFilter;
import io.sprunje.servlet.access.Access;
import io.sprunje.ui.SprunjeDialect;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Persistence;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.WebContext;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;
import org.thymeleaf.web.servlet.JakartaServletWebApplication;

public class Application implements ServletContextListener {
  private final EntityManagerFactory factory = Persistence.createEntityManagerFactory("owls");
  private final TemplateEngine templates = new TemplateEngine();

  @Override
  public void contextInitialized(ServletContextEvent event) {
    ServletContext context = event.getServletContext();
    templates.addTemplateResolver(new ClassLoaderTemplateResolver());
    context.addServlet("page", new Page()).addMapping("");

    SprunjeFilter tables =
        SprunjeFilter.builder(factory).table(new OwlSprunje(), Access.everyone()).build();
    context.addFilter("sprunje", tables).addMappingForUrlPatterns(null, true, "/api/*");
    new SprunjeDialect(tables).loose().addTo(templates);
  }

  @Override
  public void contextDestroyed(ServletContextEvent event) {
    factory.close();
  }

  private class Page extends HttpServlet {
    @Override
    protected void doGet(HttpServletRequest request, HttpServletResponse response)
        throws IOException {
      var exchange =
          JakartaServletWebApplication.buildApplication(getServletContext())
              .buildExchange(request, response);
      String html =
          templates.process("templates/index.html", new WebContext(exchange, request.getLocale()));
      response.setContentType("text/html;charset=UTF-8");
      response.getWriter().write(html);
    }
  }
}
