package io.sprunje.internal.storage;

import io.sprunje.internal.database.Database;
import io.sprunje.internal.database.TextForm;
import io.sprunje.internal.value.StoredText;
import java.util.HexFormat;

/**
 * The place of a value in its column's order, where the attribute's own type cannot hold that: a
 * float, a time with more digits than Java's, an ENUM, whatever lies behind a converter.
 *
 * @param carrier the class that takes it through JDBC: text, bytes or a double
 */
public record Place(TextForm form, Class<?> carrier) {
  static final Place BYTES =
      new Place(new TextForm(Database.AS_IS, Database.AS_IS, Database.AS_IS), byte[].class);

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

  public StoredText read(Object selected) {
    return new StoredText(
        selected instanceof byte[] bytes ? HexFormat.of().formatHex(bytes) : selected.toString());
  }

  /**
   * The value for {@link #parameter}.
   *
   * @throws IllegalArgumentException if {@link #read} cannot have made the text
   */
  public Object value(StoredText stored) {
    if (carrier == byte[].class) {
      return HexFormat.of().parseHex(stored.text());
    }
    return carrier == Double.class ? Double.valueOf(stored.text()) : stored.text();
  }
}
