package io.sprunje.ui.internal.page;

import io.sprunje.request.Problem;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;

/** The kit's texts in the visitor's language. The application's {@code sprunje.*} messages win. */
public final class Messages {
  private static final String BUNDLE = "io.sprunje.ui.messages";

  private static final Pattern WORD_GAP = Pattern.compile("(?<=[a-z])(?=[A-Z])|[_-]");
  private static final Pattern ID = Pattern.compile("\\bid\\b");

  private final ITemplateContext context;
  private final ResourceBundle bundle;
  private final NumberFormat numbers;

  // A page asks for the same few messages hundreds of times.
  private final Map<String, String> plain = new HashMap<>();
  private final Map<List<String>, String> titles = new HashMap<>();
  private final Map<String, MessageFormat> formats = new HashMap<>();
  private final Set<String> notOwn = new HashSet<>();

  Messages(ITemplateContext context) {
    this.context = context;
    // For a language that it lacks, getBundle would fall back on the server's own.
    ResourceBundle found = ResourceBundle.getBundle(BUNDLE, context.getLocale());
    boolean fits = found.getLocale().getLanguage().equals(context.getLocale().getLanguage());
    this.bundle = fits ? found : ResourceBundle.getBundle(BUNDLE, Locale.ENGLISH);
    this.numbers = NumberFormat.getInstance(context.getLocale());
  }

  public Locale locale() {
    return context.getLocale();
  }

  /** The language that the kit's texts are in, where that is the visitor's and not English. */
  public @Nullable String language() {
    String language = bundle.getLocale().getLanguage();
    return language.equals("en") ? null : locale().toLanguageTag();
  }

  /** Null unless the texts run from the right, so that an application's own direction holds. */
  public @Nullable String direction() {
    return bundle.getLocale().getLanguage().equals("ar") ? "rtl" : null;
  }

  public String get(String key, Object... arguments) {
    return arguments.length == 0
        ? plain.computeIfAbsent(key, absent -> find(key))
        : find(key, arguments);
  }

  /** A message about a number of things, which is its first argument, in the right plural form. */
  public String count(String key, long count, Object... more) {
    Object[] arguments = Stream.concat(Stream.of(count), Stream.of(more)).toArray();
    String form = key + "." + Plurals.category(bundle.getLocale().getLanguage(), count);
    return own(form, arguments)
        .or(() -> own(key, arguments))
        .orElseGet(() -> format(bundle.containsKey("sprunje." + form) ? form : key, arguments));
  }

  private String find(String key, Object... arguments) {
    return own(key, arguments).orElseGet(() -> format(key, arguments));
  }

  private String format(String key, Object... arguments) {
    String pattern = bundle.getString("sprunje." + key);
    boolean literal = pattern.indexOf('{') < 0 && pattern.indexOf('\'') < 0;
    if (literal) {
      return pattern;
    }
    MessageFormat format =
        formats.computeIfAbsent(key, absent -> new MessageFormat(pattern, locale()));
    // Left to itself, it would make a number format for each number.
    Format[] named = format.getFormatsByArgumentIndex();
    Object[] written = arguments.clone();
    for (int i = 0; i < Math.min(named.length, written.length); i++) {
      if (named[i] == null && written[i] instanceof Number number) {
        written[i] = numbers.format(number);
      }
    }
    return format.format(written);
  }

  /** The application's message, if it has one. */
  public Optional<String> own(String key, Object... arguments) {
    if (notOwn.contains(key)) {
      return Optional.empty();
    }
    String code = "sprunje." + key;
    String message = context.getMessage(null, code, arguments, false);
    // Spring can be set to give the code itself for a message that it lacks.
    if (message == null || message.equals(code)) {
      notOwn.add(key);
      return Optional.empty();
    }
    return Optional.of(message);
  }

  /** The application's message for a table or field, or else its last name written as words. */
  public String title(String... names) {
    return titles.computeIfAbsent(
        List.of(names),
        absent ->
            own("table." + String.join(".", names))
                .orElseGet(() -> words(names[names.length - 1])));
  }

  /** What an action's button says. */
  public String action(String name) {
    return own("action." + name).orElseGet(() -> words(name));
  }

  /** A problem in the visitor's language. Only the application's own words pass unchanged. */
  public String describe(Problem problem) {
    if (problem.cause() == Problem.Cause.REFUSED) {
      return problem.message();
    }
    List<String> choices = problem.choices();
    boolean unexplained = problem.cause() == Problem.Cause.OUT_OF_RANGE && choices.size() < 2;
    return get(
        "problem." + (unexplained ? Problem.Cause.MALFORMED : problem.cause()),
        String.join(", ", choices),
        choices.isEmpty() ? "" : choices.get(0),
        choices.size() < 2 ? "" : choices.get(1));
  }

  private static String words(String name) {
    String words =
        ID.matcher(WORD_GAP.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT))
            .replaceAll("ID");
    int first = words.offsetByCodePoints(0, 1);
    return words.substring(0, first).toUpperCase(Locale.ROOT) + words.substring(first);
  }
}
