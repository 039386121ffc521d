package com.ropgen.sdk.rop;

import java.util.List;
import java.util.Map;

/** Visits what is inside objects, lists and maps, in the order in which it is sent, and notes where it fails. */
final class Walk {
  private Walk() {}

  /** Visits every field, with null for one that is unset. */
  static void fields(Object object, Visitor<WireField> visitor) {
    fields(object, false, visitor);
  }

  static void fields(Object object, boolean byName, Visitor<WireField> visitor) {
    WireObject owner = (WireObject) object;
    List<WireField> fields = owner.shape().fields();
    Object[] values = owner.values();
    int[] order = byName ? owner.shape().indexesByName() : null;
    for (int step = 0; step < fields.size(); step++) {
      int i = byName ? order[step] : step;
      try {
        visitor.visit(fields.get(i), values[i]);
      } catch (ValueException e) {
        throw e.inField(fields.get(i).name);
      }
    }
  }

  static void items(Object list, Visitor<Integer> visitor) {
    int index = 0;
    for (Object item : (List<?>) list) {
      try {
        visitor.visit(index, item);
      } catch (ValueException e) {
        throw e.inItem(index);
      }
      index++;
    }
  }

  static void entries(Object map, Visitor<String> visitor) {
    for (Map.Entry<String, Object> entry : Values.sorted(map).entrySet()) {
      try {
        visitor.visit(entry.getKey(), entry.getValue());
      } catch (ValueException e) {
        throw e.inItem(entry.getKey());
      }
    }
  }

  /** Returns the type of what is in a list or map, which for a generic one is generic too. */
  static WireType<?> inner(WireType<?> type) {
    return type.kind == Kind.ANY ? type : type.element;
  }

  /** Takes a value and its place. */
  interface Visitor<K> {
    void visit(K place, Object value);
  }
}
