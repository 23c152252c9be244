package io.sprunje.servlet;

import jakarta.servlet.FilterConfig;
import jakarta.servlet.ServletException;

/** The init parameters of a filter that {@code web.xml} declares. */
record WebXml(FilterConfig config) {
  String persistenceUnit() throws ServletException {
    return required("persistence-unit");
  }

  SprunjeSetup setup() throws ServletException {
    String name = required("setup");
    try {
      return Class.forName(name, true, Thread.currentThread().getContextClassLoader())
          .asSubclass(SprunjeSetup.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException | ClassCastException e) {
      throw new ServletException(
          name + " must be a public SprunjeSetup with a constructor that takes nothing.", e);
    }
  }

  private String required(String name) throws ServletException {
    String value = config.getInitParameter(name);
    if (value == null || value.isBlank()) {
      throw new ServletException(
          "The filter " + config.getFilterName() + " needs the init parameter " + name + ".");
    }
    return value.strip();
  }
}
