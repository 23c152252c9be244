package io.sprunje.ui.internal.filter;

import io.sprunje.request.Parameter;
import io.sprunje.request.Parameters;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.page.Messages;
import io.sprunje.ui.internal.read.Layout;
import io.sprunje.ui.internal.state.Form;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints the controls of one form. */
public record ControlMarkup(Layout layout, Form form, String prefix) {
  /** A list with more boxes than this gets a search box. */
  private static final int FEW_CHOICES = 8;

  public String of(Control control) {
    Markup html = new Markup();
    String replaced =
        new Parameters(
                control.parameters().stream()
                    .map(name -> new Parameter(prefix + name, ""))
                    .toList())
            .encode();
    html.open("div")
        .with(
            "class",
            "sprunje-control sprunje-"
                + control.kind().name().toLowerCase(Locale.ROOT)
                + "-control")
        .with("data-replaces", replaced);
    switch (control.kind()) {
      case FLAG -> flag(html, control);
      case CHOICES -> choices(html, control);
      case TEXT -> input(html, control.input());
      case RANGE -> control.inputs().forEach(input -> end(html, input));
    }
    Control.Input chooser = control.chooser();
    if (chooser != null) {
      html.open("span").with("class", "sprunje-chooser sprunje-" + chooser.type());
      select(html, chooser, null, control.choices());
      html.close("span");
    }
    Stream.concat(control.inputs().stream(), Stream.ofNullable(chooser))
        .forEach(input -> mistake(html, input));
    return html.close("div").take();
  }

  public String of(Control.Input input) {
    Markup html = new Markup();
    input(html, input);
    mistake(html, input);
    return html.take();
  }

  private void flag(Markup html, Control control) {
    Control.Choice any = new Control.Choice("", "", layout.messages().get("any"), null, false);
    select(
        html,
        control.input(),
        layout.css("SELECT"),
        Stream.concat(Stream.of(any), control.choices().stream()).toList());
  }

  private void select(
      Markup html, Control.Input input, @Nullable String css, List<Control.Choice> choices) {
    html.open("select")
        .with("id", input.id())
        .with("form", form.id())
        .with("name", input.name())
        .with("aria-label", input.label())
        .with("title", css == null ? input.label() : null)
        .with("aria-describedby", errorId(input))
        .with("class", css)
        .with("autocomplete", "off");
    for (Control.Choice choice : choices) {
      String text =
          choice.count() == null ? choice.text() : choice.text() + " (" + choice.count() + ")";
      html.open("option")
          .with("value", choice.value())
          .with("selected", choice.chosen())
          .text(text)
          .close("option");
    }
    html.close("select");
  }

  /** An end of a range, whose name stays in sight once it has a value. */
  private void end(Markup html, Control.Input input) {
    String sign = input.parameter().endsWith("[gte]") ? "≥" : "≤";
    boolean number = input.mode() != null;
    html.open("label")
        .with("for", input.id())
        .with("aria-hidden", number ? "true" : null)
        .text(number ? sign : String.valueOf(input.placeholder()))
        .close("label");
    input(html, input);
  }

  private void input(Markup html, Control.Input input) {
    boolean bad = input.error() != null;
    boolean date = input.type().equals("date");
    html.open("input")
        .with("id", input.id())
        .with("form", form.id())
        .with("type", input.type())
        .with("name", input.name())
        .with("value", input.value())
        .with("inputmode", input.mode())
        .with("placeholder", input.placeholder())
        .with("aria-label", input.label())
        .with("aria-invalid", bad ? "true" : null)
        .with("aria-describedby", errorId(input))
        .with("min", date ? "1000-01-01" : null)
        .with("max", date ? "9999-12-31" : null)
        .with(
            "data-unreadable",
            date || input.type().equals("time")
                ? layout.messages().get("problem.NOT_A_DATE")
                : null)
        .with("class", layout.css("INPUT") + (bad ? " " + layout.css("INVALID") : ""))
        .with("autocomplete", "off")
        .with("size", 1);
  }

  /** A popover needs no script, and no scrolling container can clip it. */
  private void choices(Markup html, Control control) {
    Messages messages = layout.messages();
    Control.Input input = control.input();
    String list = input.id() + "-list";
    html.open("button")
        .with("type", "button")
        .with("id", input.id())
        .with("popovertarget", list)
        .with("aria-label", input.label() + ": " + control.summary())
        .with("aria-describedby", errorId(input))
        .with("class", "sprunje-opener " + layout.css("SELECT"))
        .text(control.summary())
        .close("button");
    html.open("div").with("id", list).with("class", "sprunje-popover").with("popover", true);
    if (control.choices().size() > FEW_CHOICES) {
      html.open("input")
          .with("id", list + "-find")
          .with("type", "search")
          .with("class", "sprunje-find sprunje-scripted " + layout.css("INPUT"))
          .with("data-sprunje-keep", true)
          .with("aria-label", messages.get("dropdown.search", control.heading()))
          .with("placeholder", messages.get("search"))
          .with("autocomplete", "off");
    }
    html.open("fieldset").element("legend", control.heading());
    if (control.isLong()) {
      html.open("p").with("class", "sprunje-hint").text(messages.get("choices.long")).close("p");
    }
    control.choices().forEach(choice -> box(html, input, choice));
    html.close("fieldset")
        .open("button")
        .with("type", "submit")
        .with("form", form.id())
        .with("class", "sprunje-apply " + layout.css("BUTTON"))
        .text(messages.get("apply"))
        .close("button")
        .close("div");
  }

  private void box(Markup html, Control.Input input, Control.Choice choice) {
    html.open("label")
        .with("id", input.id() + "-" + choice.key())
        .open("input")
        .with("type", "checkbox")
        .with("form", form.id())
        .with("name", choice.name())
        .with("value", choice.value())
        .with("checked", choice.chosen())
        .with("class", layout.css("CHECKBOX"))
        .with("autocomplete", "off")
        .element("span", choice.text());
    if (choice.count() != null) {
      html.text(" ").open("span").with("class", "sprunje-count").text(choice.count()).close("span");
    }
    html.close("label");
  }

  private static void mistake(Markup html, Control.Input input) {
    if (input.error() != null) {
      html.open("p")
          .with("id", errorId(input))
          .with("class", "sprunje-error")
          .text(input.error())
          .close("p");
    }
  }

  private static @Nullable String errorId(Control.Input input) {
    return input.error() == null ? null : input.id() + "-error";
  }
}
