package org.fuzzylife.ingest.table;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A cursor over a workbook's XML. It ignores namespaces, so strict files read like the others. */
final class Xml {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private final XMLStreamReader reader;

  Xml(InputStream in) throws XMLStreamException {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // A lazy parser reports damage with unchecked exceptions.
    factory.setProperty(org.codehaus.stax2.XMLInputFactory2.P_LAZY_PARSING, false);
    reader = factory.createXMLStreamReader(in);
  }

  /** Moves to the next element at any depth; false once the named one has ended. */
  boolean next(String within) throws XMLStreamException {
    while (reader.hasNext()) {
      int event = reader.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
      if (event == XMLStreamConstants.END_ELEMENT && is(within)) {
        return false;
      }
    }
    throw new XMLStreamException("no " + within);
  }

  boolean is(String name) {
    return reader.getLocalName().equals(name);
  }

  /** The attribute's value; empty if it is absent. */
  String attribute(String name) {
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      if (reader.getAttributeLocalName(i).equals(name)) {
        return reader.getAttributeValue(i);
      }
    }
    return "";
  }

  boolean flag(String name, boolean absent) {
    String value = attribute(name);
    return value.isEmpty() ? absent : value.equals("1") || value.equalsIgnoreCase("true");
  }

  int whole(String name, int absent) throws XMLStreamException {
    String value = attribute(name);
    return value.isEmpty() ? absent : whole(value);
  }

  static int whole(String text) throws XMLStreamException {
    try {
      return Integer.parseInt(text.strip());
    } catch (NumberFormatException e) {
      throw new XMLStreamException(e);
    }
  }

  String text() throws XMLStreamException {
    return reader.getElementText();
  }

  /** The runs of a string, joined, less the phonetic guides that stand above them. */
  String richText(String element) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    while (next(element)) {
      if (is("t")) {
        text.append(text());
      } else if (is("rPh")) {
        skip("rPh");
      }
    }
    return unescaped(text.toString());
  }

  void skip(String element) throws XMLStreamException {
    boolean inside = true;
    while (inside) {
      inside = next(element);
    }
  }

  /** The text trimmed, with escapes such as _x000D_ turned back into their characters. */
  static String unescaped(String text) {
    String plain =
        !text.contains("_x")
            ? text
            : ESCAPE
                .matcher(text)
                .replaceAll(
                    code ->
                        Matcher.quoteReplacement(
                            Character.toString(Integer.parseInt(code.group(1), 16))));
    return Line.trimmed(plain, 0, plain.length());
  }
}
