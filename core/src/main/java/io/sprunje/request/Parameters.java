package io.sprunje.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The parameters of a query string or form, in the order they were sent. Immutable. */
public record Parameters(List<Parameter> all) {
  /** No parameters. */
  public static final Parameters NONE = new Parameters(List.of());

  /** Copies the list. */
  public Parameters {
    all = List.copyOf(all);
  }

  /**
   * Decodes a query string or a form body as UTF-8. Null has no parameters.
   *
   * @throws BadRequestException naming each parameter with a malformed escape
   */
  public static Parameters parse(@Nullable String encoded) {
    Problems problems = new Problems();
    Parameters parameters = parse(encoded, problems);
    problems.throwIfAny();
    return parameters;
  }

  /** Decodes what can be decoded, and adds a problem for each parameter that cannot. */
  public static Parameters parse(@Nullable String encoded, Problems problems) {
    List<Parameter> all = new ArrayList<>();
    for (String pair : requireNonNullElse(encoded, "").split("&", -1)) {
      int equals = pair.indexOf('=');
      String name = equals < 0 ? pair : pair.substring(0, equals);
      try {
        name = decode(name);
        if (!pair.isEmpty()) {
          all.add(new Parameter(name, equals < 0 ? "" : decode(pair.substring(equals + 1))));
        }
      } catch (BadValueException e) {
        problems.add(e.at(name));
      }
    }
    return new Parameters(all);
  }

  /** The values of the parameters with exactly this name. */
  public List<String> values(String name) {
    List<String> values = new ArrayList<>();
    for (Parameter parameter : all) {
      if (parameter.name().equals(name)) {
        values.add(parameter.value());
      }
    }
    return Collections.unmodifiableList(values);
  }

  /** Whether a parameter of exactly this name has a value that is not blank. */
  public boolean has(String name) {
    return values(name).stream().anyMatch(value -> !value.isBlank());
  }

  /** The parameters with this {@linkplain Parameter#base() base name}. */
  public List<Parameter> under(String base) {
    return all.stream().filter(p -> p.base().equals(base)).toList();
  }

  /** A copy with one more parameter at the end. */
  public Parameters plus(String name, String value) {
    return plus(new Parameters(List.of(new Parameter(name, value))));
  }

  /** A copy with more parameters at the end. */
  public Parameters plus(Parameters more) {
    List<Parameter> both = new ArrayList<>(all);
    both.addAll(more.all);
    return new Parameters(both);
  }

  /** A copy without the parameters that pass a test. */
  public Parameters without(Predicate<Parameter> test) {
    List<Parameter> rest = new ArrayList<>(all);
    return rest.removeIf(test) ? new Parameters(rest) : this;
  }

  /** The query string, without a question mark. Brackets are encoded, as Tomcat demands. */
  public String encode() {
    StringJoiner query = new StringJoiner("&");
    for (Parameter p : all) {
      query.add(URLEncoder.encode(p.name(), UTF_8) + "=" + URLEncoder.encode(p.value(), UTF_8));
    }
    return query.toString();
  }

  /**
   * Decodes one segment of a path, in which a plus is a plus.
   *
   * @throws BadValueException if an escape is malformed
   */
  public static String decodeSegment(String text) {
    return PercentCoding.decode(text);
  }

  private static String decode(String text) {
    return PercentCoding.decode(text.replace('+', ' '));
  }
}
