package io.sprunje.servlet.internal.slashdb;

import io.sprunje.internal.value.Texts;
import io.sprunje.internal.work.Printer;
import io.sprunje.result.Row;
import io.sprunje.result.SprunjeResult;
import io.sprunje.schema.FieldSchema;
import io.sprunje.schema.ValueKind;
import java.io.IOException;
import java.io.OutputStream;
import java.time.ZoneId;
import java.util.Collection;

/** XML, and its XSD. */
final class XmlView implements View {
  private static final String PROLOG = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>";
  private static final String ROOT = "SlashDB";
  private static final String ITEM = "item";
  private static final String UNBOUNDED = "unbounded";

  @Override
  public void write(Resource resource, SprunjeResult result, OutputStream out) throws IOException {
    Markup xml = new Markup(out, PROLOG).start(ROOT);
    Printer.print(result, row -> record(xml, resource.shape(), row, result.zone()));
    xml.finish();
  }

  private static void record(Markup xml, Shape shape, Row row, ZoneId zone) throws IOException {
    xml.start(
        xml.name(shape.schema().name()),
        shape.hrefs() == null ? new String[0] : new String[] {"href", shape.href(row)});
    for (FieldSchema field : shape.fields()) {
      Object value = row.get(field.name());
      if (field.toMany() && value instanceof Collection<?> items) {
        xml.start(xml.name(field.name()));
        for (Object item : items) {
          xml.start(ITEM).text(Texts.orEmpty(item, zone)).end();
        }
        xml.end();
      } else if (value != null) {
        xml.start(xml.name(field.name())).text(Texts.of(value, zone)).end();
      }
    }
    for (Shape.Branch branch : shape.branches()) {
      Shape expanded = branch.expanded();
      if (expanded == null) {
        xml.start(xml.name(branch.name()), "href", shape.href(row, branch));
      } else {
        xml.start(xml.name(branch.name()));
        for (Row related : row.related(branch.name())) {
          record(xml, expanded, related, zone);
        }
      }
      xml.end();
    }
    xml.end();
  }

  @Override
  public void describe(Resource resource, OutputStream out) throws IOException {
    Markup xsd =
        new Markup(out, PROLOG).start("xs:schema", "xmlns:xs", "http://www.w3.org/2001/XMLSchema");
    // A floating-point value may have an exponent, which a decimal may not.
    xsd.start("xs:simpleType", "name", "number")
        .start("xs:union", "memberTypes", "xs:decimal xs:double")
        .end()
        .end();
    int most = resource.modifiers().cardinality;
    xsd.start("xs:element", "name", ROOT);
    records(xsd, resource.shape(), most == 0 ? UNBOUNDED : String.valueOf(most));
    xsd.finish();
  }

  /** The content of an element that holds records. */
  private static void records(Markup xsd, Shape shape, String most) throws IOException {
    startSequence(xsd)
        .start(
            "xs:element",
            "name",
            xsd.name(shape.schema().name()),
            "minOccurs",
            "0",
            "maxOccurs",
            most);
    startSequence(xsd);
    for (FieldSchema field : shape.fields()) {
      String type = field.kind() == ValueKind.DECIMAL ? "number" : "xs:" + type(field);
      if (field.toMany()) {
        startSequence(xsd.start("xs:element", "name", xsd.name(field.name()), "minOccurs", "0"));
        xsd.start(
                "xs:element", "name", ITEM, "type", type, "minOccurs", "0", "maxOccurs", UNBOUNDED)
            .end()
            .end()
            .end();
      } else {
        xsd.start("xs:element", "name", xsd.name(field.name()), "type", type, "minOccurs", "0");
      }
      xsd.end();
    }
    for (Shape.Branch branch : shape.branches()) {
      Shape expanded = branch.expanded();
      xsd.start("xs:element", "name", xsd.name(branch.name()));
      if (expanded == null) {
        href(xsd.start("xs:complexType")).end();
      } else {
        records(xsd, expanded, branch.relation().toMany() ? UNBOUNDED : "1");
      }
      xsd.end();
    }
    xsd.end();
    if (shape.hrefs() != null) {
      href(xsd);
    }
    xsd.end().end().end().end();
  }

  private static Markup startSequence(Markup xsd) throws IOException {
    return xsd.start("xs:complexType").start("xs:sequence");
  }

  private static Markup href(Markup xsd) throws IOException {
    return xsd.start("xs:attribute", "name", "href", "type", "xs:anyURI", "use", "required").end();
  }

  /** The name of a field's type in XML Schema. */
  static String type(FieldSchema field) {
    return switch (field.kind()) {
      case INTEGER -> "integer";
      case DECIMAL -> "decimal";
      case BOOLEAN -> "boolean";
      case DATE -> "date";
      case TIME -> "time";
      case DATE_TIME, INSTANT -> "dateTime";
      default -> "string";
    };
  }
}
