package io.sprunje.ui.internal.spring;

import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.web.context.WebApplicationContext;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.resource.ResourceUrlProvider;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Where a Spring application serves the files under {@code META-INF/resources}. */
public final class StaticFiles {
  /** The attribute that a request has while Spring MVC handles it. Reading this loads no class. */
  public static final String PROVIDER =
      "org.springframework.web.servlet.resource.ResourceUrlProvider";

  private static final String EVERYTHING = "/**";

  private StaticFiles() {}

  /** The path below the context of a file such as {@code /sprunje/sprunje.css}, if it has one. */
  public static Optional<String> pathOf(String file, HttpServletRequest request) {
    ResourceUrlProvider provider = (ResourceUrlProvider) request.getAttribute(PROVIDER);
    HttpServletMapping dispatcher = request.getHttpServletMapping();
    String base = dispatcher.getMappingMatch() == MappingMatch.PATH ? request.getServletPath() : "";
    Stream<String> folders =
        provider.getHandlerMap().keySet().stream()
            .filter(pattern -> pattern.endsWith(EVERYTHING))
            .map(pattern -> pattern.substring(0, pattern.length() - EVERYTHING.length()));
    return Stream.concat(Stream.of(""), folders)
        .map(folder -> folder + file)
        .filter(path -> provider.getForLookupPath(path) != null)
        .findFirst()
        .map(path -> base + path)
        .or(() -> Optional.of(file).filter(path -> reachesTheContainer(request)));
  }

  private static boolean reachesTheContainer(HttpServletRequest request) {
    WebApplicationContext beans = RequestContextUtils.findWebApplicationContext(request);
    String forwarding = "defaultServletHandlerMapping";
    if (beans != null
        && beans.containsBean(forwarding)
        && beans.getBean(forwarding) instanceof HandlerMapping) {
      return true;
    }
    String dispatcher = request.getHttpServletMapping().getPattern();
    boolean takesAll = dispatcher.equals("/") || dispatcher.equals("/*");
    return request.getServletContext().getServletRegistrations().values().stream()
        .flatMap(servlet -> servlet.getMappings().stream())
        .anyMatch(pattern -> pattern.equals("/sprunje/*") || (pattern.equals("/") && !takesAll));
  }
}
