package io.sprunje.internal.format;

/**
 * Rows as clients see them. In Java, a column of JSON has the application's own objects; here it
 * has maps and lists. An infinite date is its class's first or last there, and a word here.
 *
 * @param <T> a result or a row
 */
public interface Shown<T> {
  T shown();

  @SuppressWarnings("unchecked") // Only Sprunje implements these, each as its own kind.
  static <T> T of(T read) {
    return read instanceof Shown<?> own ? (T) own.shown() : read;
  }
}
