package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Visits and converts what is inside objects, lists and maps. A value's failure gains the path to that value. */
final class Walk {
  private Walk() {}

  /** Visits every field, with null for one that is unset. */
  static void fields(Object object, BiConsumer<WireField, Object> visitor) {
    fields(object, ((WireObject) object).shape().fields(), visitor);
  }

  static void fields(Object object, Collection<WireField> order, BiConsumer<WireField, Object> visitor) {
    Object[] values = ((WireObject) object).values();
    for (WireField field : order) {
      try {
        visitor.accept(field, values[field.index]);
      } catch (ValueException e) {
        throw e.inField(field.name);
      }
    }
  }

  static void items(Object list, BiConsumer<Integer, Object> visitor) {
    int index = 0;
    for (Object item : (Collection<?>) list) {
      try {
        visitor.accept(index, item);
      } catch (ValueException e) {
        throw e.inItem(index);
      }
      index++;
    }
  }

  /** Visits a map's entries in the order of their keys. */
  static void entries(Object map, BiConsumer<String, Object> visitor) {
    SortedMap<String, Object> sorted = new TreeMap<>();
    ((Map<?, ?>) map).forEach((key, value) -> {
      if (!(key instanceof String)) {
        throw new ValueException("has a key that is not a string");
      }
      sorted.put((String) key, value);
    });
    visitEntries(sorted, visitor);
  }

  private static <K> void visitEntries(Map<K, ?> map, BiConsumer<K, Object> visitor) {
    for (Map.Entry<K, ?> entry : map.entrySet()) {
      try {
        visitor.accept(entry.getKey(), entry.getValue());
      } catch (ValueException e) {
        throw e.inItem(entry.getKey());
      }
    }
  }

  /** Makes an object from a value for each of its fields. */
  static WireObject build(Shape shape, Function<WireField, Object> valueOf) {
    List<WireField> fields = shape.fields();
    Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      try {
        values[i] = valueOf.apply(fields.get(i));
      } catch (ValueException e) {
        throw e.inField(fields.get(i).name);
      }
    }
    return shape.create(values);
  }

  /** Returns an unmodifiable copy of a collection or map, in the same order, with each value converted. */
  static Object convert(Object container, UnaryOperator<Object> conversion) {
    return convert(container, true, conversion);
  }

  /** As the other convert, but it can drop the values that convert to null. */
  static Object convert(Object container, boolean keepNulls, UnaryOperator<Object> conversion) {
    if (container instanceof Collection) {
      List<Object> items = new ArrayList<>();
      items(container, (index, item) -> {
        Object converted = conversion.apply(item);
        if (converted != null || keepNulls) {
          items.add(converted);
        }
      });
      return Collections.unmodifiableList(items);
    }
    Map<Object, Object> entries = new LinkedHashMap<>();
    visitEntries((Map<?, ?>) container, (key, item) -> {
      Object converted = conversion.apply(item);
      if (converted != null || keepNulls) {
        entries.put(key, converted);
      }
    });
    return Collections.unmodifiableMap(entries);
  }

  /** Returns the type of what is in a list or map, which for a generic one is generic too. */
  static WireType<?> inner(WireType<?> type) {
    return type.kind == Kind.ANY ? type : type.element;
  }
}
