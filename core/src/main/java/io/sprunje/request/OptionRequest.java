package io.sprunje.request;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a dropdown wants from a table: its rows, as key and label, or the values of one listable
 * field. Immutable.
 */
public final class OptionRequest {
  private final @Nullable String field;
  private final String text;
  private final List<String> values;
  private final SprunjeRequest request;

  private OptionRequest(
      @Nullable String field, String text, List<String> values, SprunjeRequest request) {
    this.field = field;
    this.text = text;
    this.values = List.copyOf(values);
    this.request = request;
  }

  /** The rows, sorted by the table's label field. */
  public static OptionRequest ofRows() {
    return new OptionRequest(null, "", List.of(), SprunjeRequest.create());
  }

  /** The values of a listable field. */
  public static OptionRequest ofField(String field) {
    return new OptionRequest(field, "", List.of(), SprunjeRequest.create());
  }

  /** A copy for the options whose text contains each word of this, ignoring case. */
  public OptionRequest containing(String text) {
    return new OptionRequest(
        field, Normalizer.normalize(text.strip(), Normalizer.Form.NFC), values, request);
  }

  /** A copy for the options with one of these values; with none, for all. */
  public OptionRequest among(List<String> values) {
    return new OptionRequest(field, text, values, request);
  }

  /**
   * A copy narrowed by a request's conditions and paged by its window, where the default size is
   * {@link Limit#OPTIONS}. Mistakes in the text and values are laid at {@code q} and {@code id}.
   */
  public OptionRequest within(SprunjeRequest request) {
    return new OptionRequest(field, text, values, request);
  }

  /** The listable field, or nothing for rows. */
  public Optional<String> field() {
    return Optional.ofNullable(field);
  }

  /** What an option's text must contain; may be empty. */
  public String text() {
    return text;
  }

  /** The values wanted; empty for all. */
  public List<String> values() {
    return values;
  }

  /** The conditions and the window. */
  public SprunjeRequest request() {
    return request;
  }
}
