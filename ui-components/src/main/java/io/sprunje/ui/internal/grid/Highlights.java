package io.sprunje.ui.internal.grid;

import io.sprunje.internal.model.DeclaredTable;
import io.sprunje.internal.text.Fold;
import io.sprunje.internal.text.Punctuation;
import io.sprunje.request.Condition;
import io.sprunje.request.Parameter;
import io.sprunje.request.TextMatch;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.ValueKind;
import io.sprunje.ui.internal.page.Markup;
import io.sprunje.ui.internal.read.Reading;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Marks, in one column's cells, the parts that the visitor has searched or filtered for. */
final class Highlights {
  private final boolean loose;
  private final List<Part> parts = new ArrayList<>();

  private record Part(String text, boolean atStart, boolean atEnd) {}

  Highlights(Reading reading, FieldSchema field) {
    DeclaredTable table = (DeclaredTable) reading.layout.schema();
    this.loose =
        reading
                .result
                .request()
                .textMatch()
                .or(table::textMatch)
                .orElse(reading.layout.page().settings().textMatch())
            == TextMatch.LOOSE;
    if (field.kind() != ValueKind.TEXT) {
      return;
    }
    boolean searched = table.searchable().contains(field.name());
    String plain = "filters[" + field.name() + "]";
    for (Parameter p : reading.state.conditions()) {
      if (searched && p.name().equals("search")) {
        add(new Condition.Search(p.value()).terms(), false, false);
      } else if (p.name().equals(plain) || (searched && p.name().equals("filters[_all]"))) {
        add(new Condition.Match("", p.value()).alternatives(), false, false);
      } else if (p.name().equals(plain + "[starts]") || p.name().equals(plain + "[ends]")) {
        add(List.of(p.value()), p.name().endsWith("[starts]"), p.name().endsWith("[ends]"));
      }
    }
  }

  private void add(List<String> texts, boolean atStart, boolean atEnd) {
    texts.stream()
        .map(this::fold)
        .filter(text -> !text.isEmpty())
        .forEach(text -> parts.add(new Part(text, atStart, atEnd)));
  }

  void print(Markup html, String text) {
    BitSet marked = parts.isEmpty() ? new BitSet() : marked(text);
    int at = 0;
    for (int start = marked.nextSetBit(0); start >= 0; start = marked.nextSetBit(at)) {
      html.text(text.substring(at, start));
      at = marked.nextClearBit(start);
      html.element("mark", text.substring(start, at));
    }
    html.text(text.substring(at));
  }

  /** Folding changes lengths, so each folded character remembers where it came from. */
  private BitSet marked(String text) {
    StringBuilder folded = new StringBuilder();
    List<Integer> origins = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = text.offsetByCodePoints(at, 1);
      while (end < text.length()
          && Character.getType(text.charAt(end)) == Character.NON_SPACING_MARK) {
        end++;
      }
      String letter = fold(text.substring(at, end));
      if (!(loose
          && letter.equals(" ")
          && !folded.isEmpty()
          && folded.charAt(folded.length() - 1) == ' ')) {
        folded.append(letter);
        origins.addAll(Collections.nCopies(letter.length(), at));
      }
      at = end;
    }
    origins.add(text.length());
    BitSet marked = new BitSet();
    for (Part part : parts) {
      for (int at = folded.indexOf(part.text());
          at >= 0;
          at = folded.indexOf(part.text(), at + 1)) {
        int end = at + part.text().length();
        if ((!part.atStart() || at == 0) && (!part.atEnd() || end == folded.length())) {
          marked.set(origins.get(at), origins.get(end));
        }
      }
    }
    return marked;
  }

  private String fold(String text) {
    boolean ascii = text.length() == 1 && text.charAt(0) > ' ' && text.charAt(0) < 0x80;
    return loose && !ascii ? Fold.of(text) : Punctuation.plain(text).toLowerCase(Locale.ROOT);
  }
}
