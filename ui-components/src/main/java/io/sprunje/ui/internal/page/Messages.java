package io.sprunje.ui.internal.page;

import io.sprunje.request.Problem;
import java.text.MessageFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import org.thymeleaf.context.ITemplateContext;

/** The kit's texts in the visitor's language. The application's {@code sprunje.*} messages win. */
public final class Messages {
  private static final String BUNDLE = "io.sprunje.ui.messages";

  private final ITemplateContext context;
  private final ResourceBundle bundle;

  Messages(ITemplateContext context) {
    this.context = context;
    // For a language that it lacks, getBundle would fall back on the server's own.
    ResourceBundle found = ResourceBundle.getBundle(BUNDLE, context.getLocale());
    boolean fits = found.getLocale().getLanguage().equals(context.getLocale().getLanguage());
    this.bundle = fits ? found : ResourceBundle.getBundle(BUNDLE, Locale.ENGLISH);
  }

  public Locale locale() {
    return context.getLocale();
  }

  public String get(String key, Object... arguments) {
    return own(key, arguments)
        .orElseGet(
            () ->
                new MessageFormat(bundle.getString("sprunje." + key), locale()).format(arguments));
  }

  /** The application's message, if it has one. */
  public Optional<String> own(String key, Object... arguments) {
    String code = "sprunje." + key;
    // Spring can be set to give the code itself for a message that it lacks.
    return Optional.ofNullable(context.getMessage(null, code, arguments, false))
        .filter(message -> !message.equals(code));
  }

  /** The application's message for a table or field, or else its last name written as words. */
  public String title(String... names) {
    return own("table." + String.join(".", names)).orElseGet(() -> words(names[names.length - 1]));
  }

  /** A problem in the visitor's language. Only the application's own words pass unchanged. */
  public String describe(Problem problem) {
    if (problem.cause() == Problem.Cause.REFUSED) {
      return problem.message();
    }
    List<String> choices = problem.choices();
    return get(
        "problem." + problem.cause(),
        String.join(", ", choices),
        choices.isEmpty() ? "" : choices.get(0),
        choices.size() < 2 ? "" : choices.get(1));
  }

  private static String words(String name) {
    String words =
        name.replaceAll("(?<=[a-z])(?=[A-Z])|[_-]", " ")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\bid\\b", "ID");
    return words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
  }
}
