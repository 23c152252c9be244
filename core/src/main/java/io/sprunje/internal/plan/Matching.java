package io.sprunje.internal.plan;

import io.sprunje.internal.text.Audience;
import io.sprunje.internal.text.Fold;
import io.sprunje.internal.text.Punctuation;
import io.sprunje.internal.value.Texts;
import io.sprunje.request.Condition;
import io.sprunje.request.TextMatch;
import io.sprunje.result.Option;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Makes checks for a part of a text that someone has typed. */
public record Matching(TextMatch mode, Audience audience) {
  public static final Matching STRICT = new Matching(TextMatch.STRICT, Audience.PROGRAM);

  /** A longer text is matched strictly, as MariaDB could not compile its regular expression. */
  private static final int LONGEST_LOOSE = 200;

  /** More words than this are a pasted text, which is looked for whole. */
  private static final int MOST_WORDS = 10;

  public Check containing(String text) {
    return part(text, false, false);
  }

  /** A check for each word of a dropdown's search, all of which an option must pass. */
  public List<Check> eachWord(String text) {
    return words(text).stream().map(this::containing).toList();
  }

  /** As {@link #eachWord}, for options that are not in the database. */
  public boolean hasEachWord(String field, Option option, String text) {
    String whole = comparable(option.text());
    return words(text).stream()
        .allMatch(
            word ->
                whole.contains(comparable(word))
                    || audience.meanings(field, word).contains(option.value()));
  }

  Check part(String text, boolean atStart, boolean atEnd) {
    List<Check> forms =
        Stream.of(text, Punctuation.plain(text))
            .distinct()
            .<Check>map(form -> Check.Like.part(form, atStart, atEnd))
            .toList();
    Check strict = forms.size() == 1 ? forms.get(0) : new Check.Either(forms);
    return mode == TextMatch.LOOSE && text.length() <= LONGEST_LOOSE
        ? new Check.Loose(Texts.withoutNul(text), atStart, atEnd, strict)
        : strict;
  }

  private String comparable(String text) {
    return mode == TextMatch.LOOSE
        ? Fold.of(text)
        : Punctuation.plain(text).toLowerCase(Locale.ROOT);
  }

  private static List<String> words(String text) {
    List<String> words = new Condition.Search(text).terms();
    return !text.isEmpty() && (words.isEmpty() || words.size() > MOST_WORDS)
        ? List.of(text)
        : words;
  }
}
