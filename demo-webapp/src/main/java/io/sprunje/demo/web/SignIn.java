package io.sprunje.demo.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.sprunje.servlet.access.AccessDeniedException;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.security.Principal;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** HTTP Basic sign-in for three fixed users. It stands in for an application's real security. */
public final class SignIn extends HttpFilter {
  private static final Pattern CREDENTIALS = Pattern.compile("(rep[345]):demo");

  /** The signed-in employee's id. Refuses anyone else with a 401. */
  public static int employeeId(HttpServletRequest request) {
    String user = request.getRemoteUser();
    if (user == null) {
      throw AccessDeniedException.unauthorized("Basic realm=\"Sprunje demo\"");
    }
    return Integer.parseInt(user.substring("rep".length()));
  }

  @Override
  protected void doFilter(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    Matcher known = CREDENTIALS.matcher(credentials(request));
    chain.doFilter(known.matches() ? new SignedIn(request, known.group(1)) : request, response);
  }

  private static String credentials(HttpServletRequest request) {
    String[] header = requireNonNullElse(request.getHeader("Authorization"), "").split(" +", 2);
    try {
      boolean basic = header.length == 2 && header[0].equalsIgnoreCase("Basic");
      return basic ? new String(Base64.getDecoder().decode(header[1]), UTF_8) : "";
    } catch (IllegalArgumentException notBase64) {
      return "";
    }
  }

  private static final class SignedIn extends HttpServletRequestWrapper {
    private final String user;

    SignedIn(HttpServletRequest request, String user) {
      super(request);
      this.user = user;
    }

    @Override
    public String getRemoteUser() {
      return user;
    }

    @Override
    public Principal getUserPrincipal() {
      return () -> user;
    }
  }
}
