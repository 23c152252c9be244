package io.sprunje.explorer.web;

import static java.util.Objects.requireNonNullElse;

import io.sprunje.explorer.config.Setup;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.slf4j.LoggerFactory;

/** Decides who may see the database. It stands in front of every path. */
@FunctionalInterface
public interface Gate {

  /** Whether a request may go on. If not, it has been answered. */
  boolean admits(HttpServletRequest request, HttpServletResponse response)
      throws IOException, ServletException;

  /** The gate that {@code SPRUNJE_EXPLORER_ACCESS} names. With none named, it lets nobody in. */
  static Gate inContainer(Setup setup, boolean hasUsers) {
    String access = setup.get("ACCESS").orElse("").strip();
    if (access.equals("public")) {
      return (request, response) -> true;
    } else if (access.matches("role:.+")) {
      if (!hasUsers) {
        return closed(
            "Nobody can sign in, because Jetty has no users. Add a LoginService to its server, or set SPRUNJE_EXPLORER_ACCESS to public.");
      }
      String role = access.substring("role:".length()).strip();
      return (request, response) ->
          (request.getUserPrincipal() != null || request.authenticate(response))
              && (request.isUserInRole(role)
                  || refuse(
                      response,
                      "Your account does not have the role that may explore this database."));
    }
    return closed(
        "Nothing is served until SPRUNJE_EXPLORER_ACCESS says who may see the database. Set it to public, or to role:NAME for the container's sign-in.");
  }

  /** Another site's page can reach loopback through a name of its own, which this gate refuses. */
  static Gate onLoopback() {
    Predicate<String> loopback =
        Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?").asMatchPredicate();
    return (request, response) ->
        loopback.test(requireNonNullElse(request.getHeader("Host"), ""))
            || refuse(response, "This explorer answers only at localhost or 127.0.0.1.");
  }

  private static Gate closed(String why) {
    LoggerFactory.getLogger(Gate.class).warn(why);
    return (request, response) -> refuse(response, why);
  }

  private static boolean refuse(HttpServletResponse response, String why) throws IOException {
    Replies.text(response, HttpServletResponse.SC_FORBIDDEN, why);
    return false;
  }
}
