package io.sprunje.ui.internal.filter;

import io.sprunje.request.BadValueException;
import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.request.Problem;
import io.sprunje.request.Words;
import io.sprunje.result.Facet;
import io.sprunje.result.Option;
import io.sprunje.result.Options;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.ValueKind;
import io.sprunje.ui.internal.page.Depth;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Reading;
import io.sprunje.ui.internal.state.Choices;
import io.sprunje.ui.internal.state.LocalNumbers;
import io.sprunje.ui.internal.state.Operators;
import io.sprunje.ui.internal.state.UrlState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each field the filter that suits its type. */
public final class Controls {
  /** A longer list is no use as checkboxes, so its field gets the filter of its type instead. */
  private static final int MOST_CHOICES = 200;

  private static final List<String> PERIODS =
      List.of(
          "",
          "today",
          "yesterday",
          "last_7_days",
          "last_30_days",
          "this_week",
          "last_week",
          "this_month",
          "last_month",
          "this_quarter",
          "last_quarter",
          "this_year",
          "last_year");

  private final String tableId;
  private final Reading reading;
  private final Messages messages;

  public Controls(String tableId, Reading reading) {
    this.tableId = tableId;
    this.reading = reading;
    this.messages = reading.layout.page().messages();
  }

  public Control of(FieldSchema field) {
    String heading = reading.layout.heading(field.name());
    String plain = "filters[" + field.name() + "]";
    String id = tableId + "-filter-" + Markup.id(field.name());
    String label = messages.get("filter", heading);
    Map<Option, @Nullable Long> options = options(field);
    boolean custom = field.hasCustomFilter();
    if (field.kind() == ValueKind.BOOLEAN && !custom) {
      Control.Input input = input(id, plain, "text", label, null);
      return new Control(
          Control.Kind.FLAG,
          id,
          heading,
          null,
          List.of(input),
          flags(field, input.value(), options),
          "",
          List.of(plain));
    }
    if (options != null) {
      Control.Input input = input(id, custom ? plain : plain + "[in]", "checkbox", label, null);
      return choices(field, heading, input, options);
    }
    boolean ranged =
        field.kind().isNumber() || field.kind().hasDate() || field.kind() == ValueKind.TIME;
    if (ranged && !custom) {
      return range(field, id, plain, heading);
    } else if (field.kind() == ValueKind.TEXT && !custom) {
      return text(id, plain, heading);
    }
    Control.Input input = input(id, plain, "search", label, messages.get("filter.placeholder"));
    return new Control(
        Control.Kind.TEXT, id, heading, null, List.of(input), List.of(), "", List.of(plain));
  }

  /** It shows the first test that the URL makes of the field. Any others stay, as chips. */
  private Control text(String id, String plain, String heading) {
    Parameters own = reading.typed.own();
    String chooser = Operators.chooser(plain);
    String operator =
        Operators.ALL.stream()
            .filter(each -> isMade(plain, each))
            .findFirst()
            .or(() -> reading.state.value(chooser))
            .orElse("");
    String parameter = Operators.applied(plain, operator, "").name();
    Control.Input input =
        new Control.Input(
            id,
            plain,
            reading.state.prefix() + plain,
            "search",
            null,
            Operators.takesText(operator) ? String.join("||", own.values(parameter)) : "",
            messages.get("filter", heading),
            messages.get(operator.isEmpty() ? "filter.placeholder" : "operator." + operator),
            error(parameter));
    return new Control(
        Control.Kind.TEXT,
        id,
        heading,
        input(id + "-operator", chooser, "operator", messages.get("operator.label", heading), null),
        List.of(input),
        named("operator", Operators.ALL, operator),
        "",
        List.of(plain, chooser, parameter));
  }

  private boolean isMade(String plain, String operator) {
    Parameter made = Operators.applied(plain, operator, "");
    List<String> values = reading.typed.own().values(made.name());
    return Operators.takesText(operator)
        ? values.size() == 1 || (operator.isEmpty() && !values.isEmpty())
        : values.equals(List.of(made.value()));
  }

  private Control range(FieldSchema field, String id, String plain, String heading) {
    List<Control.Input> ends =
        List.of(end(field, id, "gte", heading), end(field, id, "lte", heading));
    List<String> parameters = new ArrayList<>(ends.stream().map(Control.Input::parameter).toList());
    if (!field.kind().hasDate()) {
      return new Control(Control.Kind.RANGE, id, heading, null, ends, List.of(), "", parameters);
    }
    Control.Input chooser =
        input(id + "-period", plain, "period", messages.get("period.label", heading), null);
    List<Control.Choice> periods = new ArrayList<>(named("period", PERIODS, chooser.value()));
    if (!PERIODS.contains(chooser.value())) {
      periods.add(new Control.Choice("", chooser.value(), chooser.value(), null, true));
    }
    parameters.add(plain);
    return new Control(Control.Kind.RANGE, id, heading, chooser, ends, periods, "", parameters);
  }

  private List<Control.Choice> named(String kind, List<String> values, String chosen) {
    return values.stream()
        .map(
            value ->
                new Control.Choice(
                    "",
                    value,
                    messages.get(value.isEmpty() ? kind : kind + "." + value),
                    null,
                    value.equals(chosen)))
        .toList();
  }

  public Control.Input search() {
    return input(
        tableId + "-words", "search", "search", messages.get("search"), messages.get("search"));
  }

  /** What a chip shows for a value: an option's own text, if it is one. */
  public String text(FieldSchema field, String value) {
    if (field.kind().hasDate() && !value.isEmpty() && PERIODS.contains(value)) {
      return messages.get("period." + value);
    }
    Map<Option, @Nullable Long> options = field.hasCustomList() ? options(field) : null;
    return (options == null ? Set.<Option>of() : options.keySet())
        .stream()
            .filter(option -> option.value().equals(value))
            .map(Option::text)
            .findFirst()
            .orElseGet(
                () ->
                    reading.formats.text(
                        field, field.kind().isNumber() ? LocalNumbers.unpadded(value) : value));
  }

  /** The options with their counts, or null if the field has no list that is short enough. */
  private @Nullable Map<Option, @Nullable Long> options(FieldSchema field) {
    Map<Option, @Nullable Long> options = new LinkedHashMap<>();
    Facet facet = reading.result.facets().get(field.name());
    Options list = reading.result.listable().get(field.name());
    if (facet != null && !facet.more()) {
      options.putAll(facet.counts());
    } else if (list != null && !list.more()) {
      list.items().forEach(option -> options.put(option, null));
    } else if (field.kind() == ValueKind.ENUM) {
      field.constants().forEach(name -> options.put(new Option(name, name), null));
    } else if (!field.listable() || reading.depth == Depth.ALL) {
      return null;
    }
    // An empty value is no filter, so "no value" has a box of another kind.
    options.keySet().removeIf(option -> option.value().isEmpty());
    return options.size() > MOST_CHOICES ? null : options;
  }

  private Control choices(
      FieldSchema field, String heading, Control.Input input, Map<Option, @Nullable Long> options) {
    Set<String> chosen = new LinkedHashSet<>(reading.state.own().values(input.parameter()));
    Set<String> unlisted = new LinkedHashSet<>(chosen);
    List<Control.Choice> choices = new ArrayList<>();
    options.forEach(
        (option, count) ->
            choices.add(
                choice(
                    input,
                    option.value(),
                    reading.formats.option(field, option),
                    count(count),
                    unlisted.remove(option.value()))));
    // A choice that the other filters leave with no rows must still be there to take back.
    unlisted.forEach(value -> choices.add(choice(input, value, text(field, value), null, true)));
    Optional<Control.Choice> none =
        field.hasCustomFilter() ? Optional.empty() : noValue(field, input);
    none.ifPresent(choices::add);
    List<String> texts =
        Stream.concat(
                chosen.stream().map(value -> text(field, value)),
                none.filter(Control.Choice::chosen).map(Control.Choice::text).stream())
            .toList();
    String summary =
        texts.size() == 1
            ? texts.get(0)
            : texts.isEmpty() ? messages.get("any") : messages.count("chosen", texts.size());
    return new Control(
        Control.Kind.CHOICES,
        input.id(),
        heading,
        null,
        List.of(input),
        choices,
        summary,
        List.of(input.parameter()));
  }

  private static Control.Choice choice(
      Control.Input input, String value, String text, @Nullable String count, boolean chosen) {
    Parameter sent = Choices.forForm(new Parameter(input.name(), value));
    return new Control.Choice(sent.name(), sent.value(), text, count, chosen);
  }

  /** Offered unless it is known that no row lacks a value. */
  private Optional<Control.Choice> noValue(FieldSchema field, Control.Input input) {
    Facet facet = reading.result.facets().get(field.name());
    Long count = facet == null ? null : facet.counts().get(new Option("", ""));
    boolean chosen =
        reading.state.own().values(Choices.noValue(input.parameter())).contains("true");
    return chosen || facet == null || count != null
        ? Optional.of(
            new Control.Choice(
                Choices.noValue(input.name()), "true", messages.get("none"), count(count), chosen))
        : Optional.empty();
  }

  private List<Control.Choice> flags(
      FieldSchema field, String typed, @Nullable Map<Option, @Nullable Long> options) {
    List<Control.Choice> choices = new ArrayList<>();
    for (boolean flag : List.of(true, false)) {
      Optional<Option> listed =
          Stream.ofNullable(options)
              .flatMap(map -> map.keySet().stream())
              .filter(option -> spells(option.value(), flag))
              .findFirst();
      String text =
          listed
              .map(option -> reading.formats.option(field, option))
              .orElse(reading.formats.value(field, flag));
      String count = options == null ? null : count(listed.map(options::get).orElse(null));
      choices.add(new Control.Choice("", String.valueOf(flag), text, count, spells(typed, flag)));
    }
    return choices;
  }

  private static boolean spells(String text, boolean flag) {
    try {
      return Words.flag(text) == flag;
    } catch (BadValueException e) {
      return false;
    }
  }

  private Control.Input end(FieldSchema field, String id, String operator, String heading) {
    String parameter = "filters[" + field.name() + "][" + operator + "]";
    boolean number = field.kind().isNumber();
    String end = (number ? "number." : "date.") + operator;
    String value =
        last(reading.problems.containsKey(parameter) ? reading.typed : reading.state, parameter);
    String type = "text";
    if (number) {
      value =
          value.isEmpty() || reading.problems.containsKey(parameter)
              ? value
              : new LocalNumbers(messages.locale()).toInput(value);
    } else if (!reading.problems.containsKey(parameter)) {
      // The browser's own picker speaks the visitor's locale, but cannot show a period such as
      // 2021.
      boolean time = field.kind() == ValueKind.TIME;
      type =
          !value.matches(time ? "(\\d\\d:\\d\\d)?" : "([1-9]\\d{3}-\\d\\d-\\d\\d)?")
              ? "text"
              : time ? "time" : "date";
    }
    return new Control.Input(
        id + "-" + operator,
        parameter,
        reading.state.prefix() + parameter,
        type,
        number ? "decimal" : null,
        value,
        messages.get("filter.end", heading, messages.get(end)),
        messages.get(end),
        error(parameter));
  }

  private Control.Input input(
      String id, String parameter, String type, String label, @Nullable String placeholder) {
    String value = String.join("||", reading.typed.own().values(parameter));
    return new Control.Input(
        id,
        parameter,
        reading.state.prefix() + parameter,
        type,
        null,
        value,
        label,
        placeholder,
        error(parameter));
  }

  private static String last(UrlState state, String parameter) {
    return state.own().values(parameter).stream().reduce("", (earlier, later) -> later);
  }

  private @Nullable String error(String parameter) {
    Problem problem = reading.problems.get(parameter);
    return problem == null ? null : messages.describe(problem);
  }

  private @Nullable String count(@Nullable Long count) {
    return count == null ? null : reading.formats.count(count);
  }
}
