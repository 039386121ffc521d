package com.ropgen.sdk.rop;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Parses XML into {@link XmlElement}s, and never reads a DTD. */
final class XmlReader {
  private static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";
  /** Matches a character reference to a surrogate, and CDATA, in which the same text is no reference and must stay. */
  private static final Pattern SURROGATE_REFERENCES = Pattern.compile(
      "<!\\[CDATA\\[.*?(?:]]>|\\z)"
          + "|&#0*+(5[567]\\d{3}|x0*+[dD][89a-fA-F]\\p{XDigit}{2});",
      Pattern.DOTALL);
  private static final XMLInputFactory FACTORY = newFactory();

  private final XMLStreamReader in;
  private final Set<String> schemaPrefixes = new HashSet<>(Collections.singleton("xsi"));

  private XmlReader(XMLStreamReader in) {
    this.in = in;
  }

  private static XMLInputFactory newFactory() {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Fields are found by local name, so a prefix that was never declared does no harm.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // From JDK 24 on these refuse replies that are well within our own limits.
    for (String limit : Arrays.asList(
        "maxElementDepth", "elementAttributeLimit", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      try {
        factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "10000000");
      } catch (IllegalArgumentException ignored) {
        // The application has another StAX parser, without this limit.
      }
    }
    return factory;
  }

  static XmlElement read(String text) {
    try {
      // The reader holds nothing but a string, so it needs no closing.
      return new XmlReader(open(text.contains("&#") ? joinSurrogates(text) : text)).document();
    } catch (ValueException e) {
      throw e;
    } catch (XMLStreamException | RuntimeException e) {
      throw new ValueException("is not valid XML");
    }
  }

  /** StAX doesn't promise that a factory is safe to share. */
  private static synchronized XMLStreamReader open(String text) throws XMLStreamException {
    return FACTORY.createXMLStreamReader(new StringReader(text));
  }

  /** Mends an emoji that JAXB wrote as two character references. Half of one becomes U+FFFD. */
  private static String joinSurrogates(String text) {
    String joined = Text.replace(text, SURROGATE_REFERENCES, match -> match.group(1) == null
        ? match.group()
        : String.valueOf((char) Integer.decode(match.group(1).replace('x', '#')).intValue()));
    // A pattern sees a whole pair as one character, which is not a surrogate.
    return joined.replaceAll("\\p{Cs}", String.valueOf(Text.REPLACEMENT));
  }

  private XmlElement document() throws XMLStreamException {
    XmlElement root = null;
    while (in.hasNext()) {
      int event = in.next();
      if (event == XMLStreamConstants.DTD) {
        throw new ValueException("has a DTD");
      }
      if (event == XMLStreamConstants.START_ELEMENT) {
        root = element(1);
      }
    }
    return Objects.requireNonNull(root);
  }

  private XmlElement element(int depth) throws XMLStreamException {
    XmlElement element = new XmlElement(Text.localName(in.getLocalName()));
    readAttributes(element);
    for (int event = in.next(); event != XMLStreamConstants.END_ELEMENT; event = in.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        element.children.add(element(Values.deeper(depth)));
      } else if (event != XMLStreamConstants.COMMENT && in.hasText()) {
        element.text.append(in.getText());
      }
    }
    return element;
  }

  private void readAttributes(XmlElement element) {
    for (int i = 0; i < in.getAttributeCount(); i++) {
      if (prefix(i).equals("xmlns") && in.getAttributeValue(i).equals(SCHEMA_INSTANCE)) {
        schemaPrefixes.add(Text.localName(in.getAttributeLocalName(i)));
      }
    }
    for (int i = 0; i < in.getAttributeCount(); i++) {
      String name = Text.localName(in.getAttributeLocalName(i));
      String value = in.getAttributeValue(i);
      if (schemaPrefixes.contains(prefix(i))) {
        element.nil |= name.equals("nil") && (value.trim().equals("true") || value.trim().equals("1"));
      } else if (!prefix(i).equals("xmlns") && !name.equals("xmlns")) {
        element.attributes.put(name, value);
      }
    }
  }

  /** Parsers differ on whether they split off a prefix when they ignore namespaces. */
  private String prefix(int attribute) {
    String name = in.getAttributeLocalName(attribute);
    int colon = name.indexOf(':');
    return colon >= 0 ? name.substring(0, colon) : Objects.toString(in.getAttributePrefix(attribute), "");
  }
}
