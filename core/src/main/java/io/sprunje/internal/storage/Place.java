package io.sprunje.internal.storage;

import io.sprunje.internal.database.Database;
import io.sprunje.internal.database.TextForm;
import io.sprunje.internal.value.StoredText;
import io.sprunje.internal.value.ValueType;
import io.sprunje.schema.ValueKind;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * The place of a value in its column's order, where the attribute's own type cannot hold that: a
 * float, a time with more digits than Java's, an ENUM, whatever lies behind a converter.
 *
 * @param carrier the class that takes it through JDBC: text, bytes or a double
 * @param mixed the attribute's type, if the column {@linkplain Database#holdsAnything holds
 *     anything}
 */
public record Place(TextForm form, Class<?> carrier, @Nullable ValueType mixed) {
  static final Place BYTES =
      new Place(new TextForm(Database.AS_IS, Database.AS_IS, Database.AS_IS), byte[].class);

  Place(TextForm form, Class<?> carrier) {
    this(form, carrier, null);
  }

  static Place ofFloat(Database database) {
    return new Place(
        new TextForm(Database.AS_IS, database.asDouble(), Database.AS_IS), Double.class);
  }

  public Sql compared() {
    return new Sql(form.compared(), carrier);
  }

  public Sql selected() {
    return new Sql(form.written().replace("?", form.compared()), carrier);
  }

  public Sql parameter() {
    return new Sql(form.read(), carrier);
  }

  /** A {@link StoredText}; or else an integer, as keys of that type can be asked for in lists. */
  public Object read(Object selected) {
    if (mixed != null && mixed.kind() == ValueKind.INTEGER && selected.toString().startsWith("i")) {
      Long stored = Long.valueOf(selected.toString().substring(1));
      Object whole = mixed.fromDatabase(stored);
      if (((Number) whole).longValue() == stored) {
        return whole;
      }
    }
    return new StoredText(
        selected instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : selected.toString());
  }

  /**
   * The value for {@link #parameter}.
   *
   * @throws IllegalArgumentException if {@link #read} cannot have made the text
   */
  public Object value(StoredText stored) {
    if (mixed != null) {
      return ofItsClass(stored.text());
    } else if (carrier == byte[].class) {
      return HexFormat.of().parseHex(stored.text());
    }
    return carrier == Double.class ? Double.valueOf(stored.text()) : stored.text();
  }

  private static Object ofItsClass(String text) {
    String value = text.substring(Math.min(1, text.length()));
    return switch (text.isEmpty() ? ' ' : text.charAt(0)) {
      case 't' -> value;
      case 'i' -> Long.valueOf(value);
      case 'r' -> Double.valueOf(value);
      case 'b' -> HexFormat.of().parseHex(value);
      default -> throw new IllegalArgumentException();
    };
  }
}
