package io.sprunje.servlet.internal.slashdb;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The JDK's XML writer, made safe for any text, and with only one kind of exception. */
final class Markup {
  /** No XML 1.0 document can hold these, even as references. */
  private static final Pattern ILLEGAL =
      Pattern.compile("[\\x00-\\x08\\x0b\\x0c\\x0e-\\x1f\\ufffe\\uffff]");

  private final Writer out;
  private final XMLStreamWriter xml;
  private final XmlNames names = new XmlNames();

  private interface Call {
    void run() throws XMLStreamException;
  }

  Markup(OutputStream stream, String prolog) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write(prolog + "\n");
    try {
      xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }

  /** The name of the element for a table, a field or a relation. */
  String name(String declared) {
    return names.of(declared);
  }

  /** Opens an element, with the names and values of its attributes in turn. */
  Markup start(String name, String... attributes) throws IOException {
    call(() -> xml.writeStartElement(name));
    for (int i = 0; i < attributes.length; i += 2) {
      int at = i;
      call(() -> xml.writeAttribute(attributes[at], attributes[at + 1]));
    }
    return this;
  }

  Markup text(String text) throws IOException {
    // A parser would read a bare carriage return as a line feed.
    String[] lines = ILLEGAL.matcher(text).replaceAll("\ufffd").split("\r", -1);
    call(() -> xml.writeCharacters(lines[0]));
    for (String line : List.of(lines).subList(1, lines.length)) {
      call(() -> xml.writeEntityRef("#13"));
      call(() -> xml.writeCharacters(line));
    }
    return this;
  }

  Markup end() throws IOException {
    call(xml::writeEndElement);
    return this;
  }

  /** Closes what is still open. After a fault it is not called, so the document stays broken. */
  void finish() throws IOException {
    call(xml::writeEndDocument);
    call(xml::flush);
    out.flush();
  }

  private static void call(Call call) throws IOException {
    try {
      call.run();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
  }
}
