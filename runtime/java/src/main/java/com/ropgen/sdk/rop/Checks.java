package com.ropgen.sdk.rop;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The checks before sending that a caller can turn off: required fields, ranges, lengths and item counts. */
final class Checks {
  private Checks() {}

  static void check(WireType<?> type, Object value, int depth) {
    if (value instanceof WireObject) {
      checkFields(value, Values.deeper(depth));
    } else if (value instanceof List) {
      checkLength(type, ((List<?>) value).size(), "items");
      Walk.items(value, (index, item) -> check(Walk.inner(type), item, Values.deeper(depth)));
    } else if (value instanceof Map) {
      Walk.entries(value, (key, item) -> check(Walk.inner(type), item, Values.deeper(depth)));
    } else if (value instanceof String) {
      String text = (String) value;
      checkLength(type, text.codePointCount(0, text.length()), "characters");
    } else if (value instanceof Number && (type.minimum != null || type.maximum != null)) {
      checkRange(type, new BigDecimal(Numbers.formatAny((Number) value)));
    }
  }

  static void checkFields(Object object, int depth) {
    Walk.fields(object, (field, value) -> {
      if (value == null && field.required && !field.nullable) {
        throw new ValueException("is required");
      }
      check(field.type, value, depth);
    });
  }

  private static void checkLength(WireType<?> type, int length, String unit) {
    if (length < type.minLength) {
      throw new ValueException("has too few " + unit + ": the minimum is " + type.minLength);
    }
    if (length > type.maxLength) {
      throw new ValueException("has too many " + unit + ": the maximum is " + type.maxLength);
    }
  }

  private static void checkRange(WireType<?> type, BigDecimal value) {
    int above = type.minimum == null ? 1 : value.compareTo(type.minimum);
    if (above < 0 || above == 0 && type.exclusiveMinimum) {
      throw new ValueException(
          (type.exclusiveMinimum ? "must be more than " : "must be at least ") + type.minimum.toPlainString());
    }
    int below = type.maximum == null ? 1 : type.maximum.compareTo(value);
    if (below < 0 || below == 0 && type.exclusiveMaximum) {
      throw new ValueException(
          (type.exclusiveMaximum ? "must be less than " : "must be at most ") + type.maximum.toPlainString());
    }
  }
}
