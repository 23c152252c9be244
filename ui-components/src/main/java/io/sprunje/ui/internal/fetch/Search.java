package io.sprunje.ui.internal.fetch;

import io.sprunje.request.Parameters;
import io.sprunje.request.Problems;
import io.sprunje.servlet.internal.http.Catalog;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The search of a page for the fragment that a URL names. The URL holds only that name and the
 * visitor's own wishes: the table and its scope come from rendering the page again.
 */
public final class Search {
  /** The parameter that names the fragment. */
  public static final String TARGET = "sprunje.fetch";

  /** Holds a plugin's parameters, which could else be taken for the page's own, such as id. */
  public static final String QUERY = "sprunje.query";

  private static final Pattern OWN = Pattern.compile("sprunje\\.(fetch|query|do|tick|shown)");
  private static final String ATTRIBUTE = Search.class.getName();

  private final String target;
  private final String query;
  private @Nullable Supplier<Optional<Reply.Work>> found;

  private Search(String target, String query) {
    this.target = target;
    this.query = query;
  }

  /** Whether a parameter is for one request to the kit, and so no part of any page's state. */
  public static boolean isOwn(String parameter) {
    return OWN.matcher(parameter).matches();
  }

  /** The query string in the visitor's address bar. */
  public static @Nullable String queryOf(HttpServletRequest request) {
    return request.getAttribute(RequestDispatcher.FORWARD_QUERY_STRING) instanceof String query
        ? query
        : request.getQueryString();
  }

  /** The search that a request asks for. An error page must keep its status, so it has none. */
  static Optional<Search> askedBy(HttpServletRequest request) {
    String sent = queryOf(request);
    if (sent == null
        || !sent.contains(TARGET)
        || request.getDispatcherType() == DispatcherType.ERROR) {
      return Optional.empty();
    }
    Parameters parameters = Parameters.parse(sent, new Problems());
    return parameters.values(TARGET).stream()
        .findFirst()
        .map(target -> new Search(target, String.join("&", parameters.values(QUERY))));
  }

  /** The search that this rendering is for, or null if a visitor is to see it. */
  public static @Nullable Search within(HttpServletRequest request) {
    return request.getAttribute(ATTRIBUTE) instanceof Search search ? search : null;
  }

  /** Renders the page for its fragments to make their offers, and says whether one was taken. */
  boolean run(HttpServletRequest request, Runnable rendering) {
    request.setAttribute(ATTRIBUTE, this);
    try {
      rendering.run();
      return found != null;
    } finally {
      request.removeAttribute(ATTRIBUTE);
    }
  }

  /** Tells how a fragment would answer to a name. */
  public void offer(String name, Reply.Work work) {
    offerStep(name, () -> Optional.of(work));
  }

  /**
   * As {@link #offer}, for a step that gives no reply if the page itself is to be shown after it.
   */
  public void offerStep(String name, Supplier<Optional<Reply.Work>> step) {
    if (found == null && name.equals(target)) {
      found = step;
    }
  }

  /** Whether the name can still turn up among those that do not start like this. */
  public boolean goesOnBeyond(String start) {
    return found == null && !target.startsWith(start);
  }

  /** Takes the offered step, and says whether that has replied. */
  boolean answer(Catalog catalog, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Optional<Reply.Work> work = found == null ? Optional.empty() : found.get();
    if (work.isPresent()) {
      new Reply(catalog, query, request, response).send(work.get());
    }
    return work.isPresent();
  }
}
