package io.sprunje.demo.data;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One CSV file, and the database table that it fills.
 *
 * @param keyColumns how many of the first columns make up the key
 */
record Sheet(String name, int keyColumns, List<Heading> columns) {
  /** Each comes after those that it refers to. */
  static final List<Sheet> ALL =
      List.of(
          keyed("Artist", text("Name", 120)),
          keyed("Album", text("Title", 160).required(), link("Artist").required()),
          keyed("Genre", text("Name", 120)),
          keyed("MediaType", text("Name", 120)),
          keyed(
              "Track",
              text("Name", 200).required(),
              link("Album"),
              link("MediaType").required(),
              link("Genre"),
              text("Composer", 220),
              of("Milliseconds", Type.WHOLE).required(),
              of("Bytes", Type.WHOLE),
              of("UnitPrice", Type.MONEY).required()),
          keyed("Playlist", text("Name", 120)),
          new Sheet(
              "PlaylistTrack", 2, List.of(link("Playlist").required(), link("Track").required())),
          keyed(
                  "Employee",
                  text("LastName", 20).required(),
                  text("FirstName", 20).required(),
                  text("Title", 30),
                  link("ReportsTo", "Employee"),
                  of("BirthDate", Type.DATE),
                  of("HireDate", Type.DATE))
              .plus(contact()),
          keyed(
                  "Customer",
                  text("FirstName", 40).required(),
                  text("LastName", 20).required(),
                  text("Company", 80))
              .plus(contact())
              .plus(List.of(link("SupportRepId", "Employee"))),
          keyed("Invoice", link("Customer").required(), of("InvoiceDate", Type.DATE).required())
              .plus(address("Billing"))
              .plus(List.of(of("Total", Type.MONEY).required())),
          keyed(
              "InvoiceLine",
              link("Invoice").required(),
              link("Track").required(),
              of("UnitPrice", Type.MONEY).required(),
              of("Quantity", Type.WHOLE).required()));

  enum Type {
    TEXT,
    WHOLE,
    MONEY,
    DATE
  }

  /**
   * One column.
   *
   * @param length the most characters of a text
   * @param refersTo the sheet whose key it holds, if any
   */
  record Heading(String name, Type type, int length, boolean optional, @Nullable String refersTo) {
    Heading required() {
      return new Heading(name, type, length, false, refersTo);
    }
  }

  /** The name of a table or column in the database. */
  static String inSql(String name) {
    return name.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
  }

  private static Sheet keyed(String name, Heading... columns) {
    return new Sheet(name, 1, List.of(of(name + "Id", Type.WHOLE).required()))
        .plus(List.of(columns));
  }

  private Sheet plus(List<Heading> more) {
    return new Sheet(name, keyColumns, Stream.concat(columns.stream(), more.stream()).toList());
  }

  private static List<Heading> address(String prefix) {
    return List.of(
        text(prefix + "Address", 70),
        text(prefix + "City", 40),
        text(prefix + "State", 40),
        text(prefix + "Country", 40),
        text(prefix + "PostalCode", 10));
  }

  private static List<Heading> contact() {
    return Stream.concat(
            address("").stream(), Stream.of(text("Phone", 24), text("Fax", 24), text("Email", 60)))
        .toList();
  }

  private static Heading of(String name, Type type) {
    return new Heading(name, type, 0, true, null);
  }

  private static Heading text(String name, int length) {
    return new Heading(name, Type.TEXT, length, true, null);
  }

  private static Heading link(String sheet) {
    return link(sheet + "Id", sheet);
  }

  private static Heading link(String name, String sheet) {
    return new Heading(name, Type.WHOLE, 0, true, sheet);
  }
}
