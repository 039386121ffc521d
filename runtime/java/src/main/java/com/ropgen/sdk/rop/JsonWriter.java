package com.ropgen.sdk.rop;

import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes a parameter as JSON. The text is signed, so it is written here and not by a library that may change it. */
final class JsonWriter {
  private static final String SHORT_ESCAPED = "\"\\\b\f\n\r\t";
  private static final String SHORT_ESCAPES = "\"\\bfnrt";

  private final StringBuilder out = new StringBuilder();
  private final GatewayProfile profile;

  private JsonWriter(GatewayProfile profile) {
    this.profile = profile;
  }

  static String write(WireType<?> type, Object value, GatewayProfile profile) {
    JsonWriter writer = new JsonWriter(profile);
    writer.value(type, value, 0);
    return writer.out.toString();
  }

  /** Writes parameters, none of them a file, as one object with its keys in order. */
  static String write(List<Param> params) {
    Map<String, Object> members = new HashMap<>();
    params.forEach(param -> members.put(param.name, param.isJson ? new JsonLiteral(param.text) : param.text));
    return write(WireType.ANY, members, null);
  }

  /** Reports whether JSON writes a value without quotes. */
  static boolean isUnquoted(WireType<?> type, Object value, GatewayProfile profile) {
    Object plain = value instanceof OpenEnum ? ((OpenEnum<?>) value).getValue() : value;
    DatePattern format = Times.ownFormat(type, profile);
    return plain instanceof Number || plain instanceof Boolean || format != null && format.isUnixTime()
        || type.kind == Kind.OBJECT || plain instanceof List || plain instanceof Map;
  }

  static StringBuilder appendEscaped(StringBuilder out, String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int shortForm = SHORT_ESCAPED.indexOf(c);
      if (shortForm >= 0) {
        out.append('\\').append(SHORT_ESCAPES.charAt(shortForm));
      } else if (c < ' ') {
        out.append("\\u00").append(Character.forDigit(c >> 4, 16)).append(Character.forDigit(c & 15, 16));
      } else {
        out.append(c);
      }
    }
    return out;
  }

  private void value(WireType<?> type, Object value, int depth) {
    if (type.kind == Kind.OBJECT && value != null) {
      int inner = open('{', depth);
      Collection<WireField> order = profile.sortsFields ? type.shape.fieldsByName().values() : type.shape.fields();
      Walk.fields(value, order, (field, member) -> {
        if (member != null || field.nullable) {
          member(field.name, member == null ? WireType.ANY : field.type, member, inner);
        }
      });
      out.append('}');
    } else if (value instanceof Map) {
      int inner = open('{', depth);
      Walk.entries(value, (key, item) -> member(key, Walk.inner(type), item, inner));
      out.append('}');
    } else if (value instanceof List) {
      int inner = open('[', depth);
      Walk.items(value, (index, item) -> {
        out.append(index == 0 ? "" : ",");
        value(Walk.inner(type), item, inner);
      });
      out.append(']');
    } else {
      scalar(type, value);
    }
  }

  private int open(char bracket, int depth) {
    out.append(bracket);
    return Values.deeper(depth);
  }

  private void member(String name, WireType<?> type, Object value, int depth) {
    if (out.charAt(out.length() - 1) != '{') {
      out.append(',');
    }
    quoted(name);
    out.append(':');
    value(type, value, depth);
  }

  private void scalar(WireType<?> type, Object value) {
    if (value instanceof JsonLiteral || value == null && type.kind == Kind.ANY) {
      out.append(value);
      return;
    }
    String text = Scalars.format(type, value, profile);
    if (type.kind == Kind.DATE_TIME && Times.ownFormat(type, profile) == null && !profile.nestedAsJson) {
      out.append(Times.millis((OffsetDateTime) value, profile));
    } else if (isUnquoted(type, value, profile)) {
      out.append(text);
    } else {
      quoted(text);
    }
  }

  private void quoted(String text) {
    appendEscaped(out.append('"'), text).append('"');
  }
}
