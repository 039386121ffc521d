package com.ropgen.sdk.rop;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Writes a parameter as XML. The text is signed, so it is written here and not by a library that may change it. */
final class XmlWriter {
  private static final String NAME_START = ":A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\x{2FF}\\x{370}-\\x{37D}"
      + "\\x{37F}-\\x{1FFF}\\x{200C}\\x{200D}\\x{2070}-\\x{218F}\\x{2C00}-\\x{2FEF}\\x{3001}-\\x{D7FF}"
      + "\\x{F900}-\\x{FDCF}\\x{FDF0}-\\x{FFFD}\\x{10000}-\\x{EFFFF}";
  private static final Pattern NAME = Pattern.compile(
      "[" + NAME_START + "][" + NAME_START + "\\-.0-9\\xB7\\x{300}-\\x{36F}\\x{203F}\\x{2040}]*");
  private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]");

  private final StringBuilder out = new StringBuilder();
  private final GatewayProfile profile;

  private XmlWriter(GatewayProfile profile) {
    this.profile = profile;
  }

  static String write(String root, WireType<?> type, Object value, GatewayProfile profile) {
    XmlWriter writer = new XmlWriter(profile);
    writer.element(root, type, value, 0);
    return writer.out.toString();
  }

  static String escape(String text, boolean inAttribute) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace("\r", "&#13;");
    return inAttribute ? escaped.replace("\"", "&quot;").replace("\t", "&#9;").replace("\n", "&#10;") : escaped;
  }

  /** Writes a value as exactly one element, or as none if it is a generic null. */
  private void element(String name, WireType<?> type, Object value, int depth) {
    if (value == null && type.kind == Kind.ANY) {
      return;
    }
    int inner = Values.deeper(depth);
    out.append('<').append(checkedName(name));
    if (type.kind == Kind.OBJECT && value != null) {
      Walk.fields(value, this::attribute);
      content(name, () -> Walk.fields(value, (field, member) -> field(field, member, inner)));
    } else if (value instanceof List) {
      content(name, () -> repeated("item", Walk.inner(type), value, inner));
    } else if (value instanceof Map && type.kind == Kind.ANY) {
      content(name, () -> Walk.entries(value, (key, item) -> member(key, type, item, inner)));
    } else if (value instanceof Map) {
      content(name, () -> Walk.entries(value, (key, item) -> entry(key, type.element, item, inner)));
    } else {
      content(name, () -> out.append(escape(text(type, value), false)));
    }
  }

  /** Ends a start tag, and writes what is inside the element and its end. */
  private void content(String name, Runnable inside) {
    int start = out.append('>').length();
    inside.run();
    if (out.length() == start) {
      out.insert(start - 1, '/');
    } else {
      out.append("</").append(name).append('>');
    }
  }

  private void field(WireField field, Object value, int depth) {
    if (value == null || isAttribute(field, value)) {
      return;
    }
    if (field.type.kind != Kind.LIST) {
      member(field.xmlName, field.type, value, depth);
    } else if (field.wrapped) {
      out.append('<').append(checkedName(field.xmlName));
      content(field.xmlName, () -> repeated(field.itemName, field.type.element, value, Values.deeper(depth)));
    } else {
      repeated(field.itemName, field.type.element, value, depth);
    }
  }

  /** Writes a member, which for a free-form list is one element for each item. */
  private void member(String name, WireType<?> type, Object value, int depth) {
    if (type.kind == Kind.ANY && value instanceof List) {
      repeated(name, type, value, depth);
    } else {
      element(name, type, value, depth);
    }
  }

  private void repeated(String name, WireType<?> itemType, Object list, int depth) {
    Walk.items(list, (index, item) -> element(name, itemType, item, depth));
  }

  private void entry(String key, WireType<?> type, Object value, int depth) {
    if (value == null && type.kind == Kind.ANY) {
      return;
    }
    int inner = Values.deeper(depth);
    out.append("<entry>");
    element("key", WireType.STRING, key, inner);
    element("value", type, value, inner);
    out.append("</entry>");
  }

  private static boolean isAttribute(WireField field, Object value) {
    if (field.type.kind == Kind.LIST) {
      return field.attribute && field.type.element.kind.isScalar();
    }
    return field.attribute && !(value instanceof WireObject || value instanceof Map || value instanceof List);
  }

  private void attribute(WireField field, Object value) {
    if (value != null && isAttribute(field, value)) {
      String text = value instanceof List ? spaceSeparated(field.type.element, value) : text(field.type, value);
      out.append(' ').append(checkedName(field.xmlName)).append("=\"").append(escape(text, true)).append('"');
    }
  }

  private String spaceSeparated(WireType<?> itemType, Object list) {
    StringJoiner joined = new StringJoiner(" ");
    Walk.items(list, (index, item) -> {
      String text = text(itemType, item);
      if (text.isEmpty() || text.chars().anyMatch(Text::isSpace)) {
        throw new ValueException("is empty or holds white space, which a list in an XML attribute can't carry");
      }
      joined.add(text);
    });
    return joined.toString();
  }

  private String text(WireType<?> type, Object value) {
    if (type.kind == Kind.DATE_TIME && Times.ownFormat(type, profile) == null && value != null) {
      return Times.xsDateTime((OffsetDateTime) value, profile);
    }
    String text = Scalars.format(type, value, profile);
    if (FORBIDDEN.matcher(text).find()) {
      throw new ValueException("holds a character that XML forbids");
    }
    return text;
  }

  private static String checkedName(String name) {
    if (!NAME.matcher(name).matches()) {
      throw new ValueException("has a name that XML forbids");
    }
    return name;
  }
}
