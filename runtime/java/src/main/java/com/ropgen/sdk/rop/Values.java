package com.ropgen.sdk.rop;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Copies, compares and prints the values that objects hold. */
final class Values {
  /** The most levels of nesting in a request or a reply. */
  static final int MAX_DEPTH = 200;

  private Values() {}

  /** Returns the depth inside one more list, map or object. */
  static int deeper(int depth) {
    if (depth >= MAX_DEPTH) {
      throw new ValueException("is nested more than " + MAX_DEPTH + " levels deep");
    }
    return depth + 1;
  }

  /** Returns a copy that no later change by the caller can reach. */
  static Object freeze(Object value, int depth) {
    if (value instanceof Collection) {
      int inner = deeper(depth);
      List<Object> items = new ArrayList<>();
      for (Object item : (Collection<?>) value) {
        items.add(freeze(item, inner));
      }
      return Collections.unmodifiableList(items);
    }
    if (value instanceof Map) {
      int inner = deeper(depth);
      Map<Object, Object> entries = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
        entries.put(entry.getKey(), freeze(entry.getValue(), inner));
      }
      return Collections.unmodifiableMap(entries);
    }
    return value instanceof byte[] ? ((byte[]) value).clone() : value;
  }

  /** Returns a map's entries in the order in which they are sent. */
  static SortedMap<String, Object> sorted(Object map) {
    SortedMap<String, Object> entries = new TreeMap<>();
    ((Map<?, ?>) map).forEach((key, value) -> {
      if (!(key instanceof String)) {
        throw new ValueException("has a key that is not a string");
      }
      entries.put((String) key, value);
    });
    return entries;
  }

  /** Returns a view in which arrays of bytes are equal by content, and numbers by their digits, as in JSON. */
  static Object comparable(Object value) {
    if (value instanceof List) {
      return ((List<?>) value).stream().map(Values::comparable).collect(Collectors.toList());
    }
    if (value instanceof Map) {
      Map<Object, Object> entries = new HashMap<>();
      ((Map<?, ?>) value).forEach((key, item) -> entries.put(key, comparable(item)));
      return entries;
    }
    if (value instanceof Number && !(value instanceof BigDecimal) && Double.isFinite(((Number) value).doubleValue())) {
      return decimal((Number) value);
    }
    return value instanceof byte[] ? ByteBuffer.wrap((byte[]) value) : value;
  }

  /** Returns a generic number as it is once it has been read. */
  static BigDecimal decimal(Number value) {
    if (value instanceof Integer || value instanceof Long) {
      return BigDecimal.valueOf(value.longValue());
    }
    return value instanceof BigDecimal ? (BigDecimal) value : new BigDecimal(Numbers.formatAny(value));
  }

  static String print(Object value, int depth) {
    if (depth > MAX_DEPTH) {
      return "...";
    }
    if (value instanceof WireObject) {
      return printObject((WireObject) value, depth);
    }
    if (value instanceof List) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      for (Object item : (List<?>) value) {
        items.add(print(item, depth + 1));
      }
      return items.toString();
    }
    if (value instanceof Map) {
      StringJoiner entries = new StringJoiner(", ", "{", "}");
      ((Map<?, ?>) value).forEach((key, item) -> entries.add(key + "=" + print(item, depth + 1)));
      return entries.toString();
    }
    return value instanceof byte[] ? ((byte[]) value).length + " bytes" : String.valueOf(value);
  }

  private static String printObject(WireObject object, int depth) {
    StringJoiner members = new StringJoiner(", ", object.getClass().getSimpleName() + "{", "}");
    List<WireField> fields = object.shape().fields();
    Object[] values = object.values();
    for (int i = 0; i < fields.size(); i++) {
      Object value = values[i];
      if (value != null) {
        WireField field = fields.get(i);
        members.add(field.name + "=" + (field.type.secret ? Redactor.MASK : print(value, depth + 1)));
      }
    }
    return members.toString();
  }
}
