package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.List;

/** For generated code: collects the fields of an object, in the spec's order. */
public final class WireFields {
  final List<WireField> list = new ArrayList<>();

  WireFields() {}

  /** Declares the next field, under its wire name. */
  public WireField add(String name, WireType<?> type) {
    WireField field = new WireField(name, type);
    field.index = list.size();
    list.add(field);
    return field;
  }
}
