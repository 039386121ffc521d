package com.ropgen.sdk.rop;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Writes a parameter as JSON. The text is signed, so it is spelled here and not by a library that may change it. */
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
    List<Param> sorted = new ArrayList<>(params);
    sorted.sort(Comparator.comparing(param -> param.name));
    StringBuilder out = new StringBuilder("{");
    for (Param param : sorted) {
      appendEscaped(out.append(out.length() == 1 ? "\"" : ",\""), param.name).append("\":");
      if (param.bare) {
        out.append(param.text);
      } else {
        appendEscaped(out.append('"'), param.text).append('"');
      }
    }
    return out.append('}').toString();
  }

  /** Reports whether JSON has a value's text without quotes. */
  static boolean isBare(WireType<?> type, Object value, GatewayProfile profile) {
    Object plain = value instanceof OpenEnum ? ((OpenEnum<?>) value).getValue() : value;
    DatePattern format = Times.ownFormat(type, profile);
    return plain instanceof Number || plain instanceof Boolean || format != null && format.isCount()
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
      Walk.fields(value, profile.sortsFields, (field, member) -> {
        if (member != null) {
          member(field.name, field.type, member, inner);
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
    if (value == null && type.kind == Kind.ANY) {
      out.append("null");
      return;
    }
    String text = Scalars.format(type, value, profile);
    if (type.kind == Kind.DATE_TIME && Times.ownFormat(type, profile) == null && !profile.nestedAsJson) {
      out.append(Times.millis((OffsetDateTime) value, profile));
    } else if (isBare(type, value, profile)) {
      out.append(text);
    } else {
      quoted(text);
    }
  }

  private void quoted(String text) {
    appendEscaped(out.append('"'), text).append('"');
  }
}
