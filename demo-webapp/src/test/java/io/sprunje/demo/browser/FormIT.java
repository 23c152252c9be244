package io.sprunje.demo.browser;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpFilter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import org.springframework.security.web.savedrequest.RequestCache;

/** Remote dropdowns over the life of a form. */
class FormIT {
  private static final String TRACKS = "[name=track] option:not([value=''])";
  private static final SignIn SIGN_IN = new SignIn();
  private static OtherApplication application;

  /**
   * Spring Security's saved request, with no matcher, so that it keeps whatever was refused last.
   */
  private static final class SignIn extends HttpFilter {
    private final RequestCache cache = new HttpSessionRequestCache();
    private final List<String> refused = new CopyOnWriteArrayList<>();
    private volatile boolean expired;
    private volatile boolean apiAnswersItself;

    @Override
    protected void doFilter(
        HttpServletRequest request, HttpServletResponse response, FilterChain chain)
        throws IOException, ServletException {
      if (request.getServletPath().equals("/sign-in")) {
        expired = false;
        response.sendRedirect(cache.getRequest(request, response).getRedirectUrl());
      } else if (expired && apiAnswersItself && request.getServletPath().startsWith("/api/")) {
        response.setStatus(401);
        response.setContentType("application/problem+json");
      } else if (expired && !request.getServletPath().matches("/detail|/favicon.ico")) {
        cache.saveRequest(request, response);
        refused.add(request.getHeader("Accept") + " " + request.getHeader("X-Requested-With"));
        response.sendRedirect("/detail");
      } else {
        chain.doFilter(request, response);
      }
    }
  }

  @BeforeAll
  static void start() throws Exception {
    application = new OtherApplication(SIGN_IN);
  }

  @AfterAll
  static void stop() throws Exception {
    application.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"track", "artist"})
  void signingInAgainLeadsBackToThePage(String dropdown) throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open(application.url("/form?id=30"));
      expire();
      browser.find("[name='" + dropdown + ".q']").sendKeys("a");
      browser.expect(".sprunje-error:not([hidden])", "The options could not be loaded.");
      browser.open(application.url("/sign-in"));

      assertThat(browser.query()).isEqualTo("id=30&continue");
      assertThat(browser.texts(TRACKS)).hasSize(10);
      assertThat(SIGN_IN.refused).startsWith("application/json XMLHttpRequest");
    }
  }

  @Test
  void soItDoesFromAWidget() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open(application.url("/start"));
      browser.click("#widgets");
      browser.expect("tbody td", "61", "62", "61", "62");
      expire();
      browser.click(".select2-selection");
      browser.until(
          () -> "the page to be asked for", () -> SIGN_IN.refused.contains("text/html null"));
      browser.open(application.url("/sign-in"));

      assertThat(browser.texts("h1")).containsExactly("Start");
    }
  }

  @Test
  void aFormThatComesBackFromAnotherUrlStillSearchesItsScope() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open(application.url("/form?id=30"));
      List<String> all = browser.texts(TRACKS);
      for (int time = 0; time < 2; time++) {
        browser.driver.executeScript("document.querySelector('select').remove(1)");
        browser.click("form > button");
        browser.expect(TRACKS, all);
      }
      browser.find("html.sprunje-js [name='track.q']").sendKeys(all.get(3));

      browser.expect(TRACKS, all.get(3));
    }
  }

  @Test
  void fromSuchAFormSigningInLeadsToThePageThatItWasSentFrom() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open(application.url("/form?id=30"));
      browser.find("html.sprunje-js");
      browser.click("form > button");
      browser.find("html.sprunje-js select[data-posted]");
      expire();
      browser.find("[name='artist.q']").sendKeys("a");
      browser.expect(".sprunje-error:not([hidden])", "The options could not be loaded.");

      browser.open(application.url("/sign-in"));
      assertThat(browser.query()).isEqualTo("id=30&continue");
    }
  }

  @Test
  void aRuleOfTheTablesOwnAsksForASignInThatLeadsBack() throws Exception {
    try (Browser browser = new Browser(true)) {
      browser.open(application.url("/form?id=30"));
      expire();
      SIGN_IN.apiAnswersItself = true;
      browser.find("[name='artist.q']").sendKeys("a");
      browser.expect(".sprunje-error:not([hidden])", "Sign in to see this.");

      browser.open(application.url("/sign-in"));
      assertThat(browser.query()).isEqualTo("id=30&continue");
    }
  }

  private static void expire() {
    SIGN_IN.apiAnswersItself = false;
    SIGN_IN.refused.clear();
    SIGN_IN.expired = true;
  }
}
