package com.ropgen.sdk.rop;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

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

  /** Returns a copy that no later change by the caller can reach. The name is what an error calls the value. */
  static Object freeze(Object value, String name) {
    try {
      return freeze(value, 0);
    } catch (ValueException e) {
      throw new RefusedException(e.describe(name));
    }
  }

  private static Object freeze(Object value, int depth) {
    if (value instanceof Collection || value instanceof Map) {
      int inner = deeper(depth);
      return Walk.convert(value, item -> freeze(item, inner));
    }
    return value instanceof byte[] ? ((byte[]) value).clone() : value;
  }

  /** Returns a view in which arrays of bytes are equal by content, and numbers by their digits, as in JSON. */
  static Object comparable(Object value) {
    if (value instanceof List || value instanceof Map) {
      return Walk.convert(value, Values::comparable);
    }
    if (value instanceof Number && !(value instanceof BigDecimal) && Double.isFinite(((Number) value).doubleValue())) {
      return decimal((Number) value);
    }
    return value instanceof byte[] ? ByteBuffer.wrap((byte[]) value) : value;
  }

  /** Returns a free-form number as the decimal that reading its JSON would give. */
  static BigDecimal decimal(Number value) {
    return value instanceof BigDecimal ? (BigDecimal) value : new BigDecimal(Numbers.formatAny(value));
  }

  static String print(Object value, int depth) {
    if (depth > MAX_DEPTH) {
      return "...";
    }
    if (value instanceof WireObject) {
      StringJoiner members = new StringJoiner(", ", value.getClass().getSimpleName() + "{", "}");
      Walk.fields(value, (field, member) -> {
        if (member != null) {
          members.add(field.name + "=" + (field.type.secret ? Redactor.MASK : print(member, depth + 1)));
        }
      });
      return members.toString();
    }
    if (value instanceof List || value instanceof Map) {
      return Walk.convert(value, item -> print(item, depth + 1)).toString();
    }
    return value instanceof byte[] ? ((byte[]) value).length + " bytes" : String.valueOf(value);
  }
}
