package com.ropgen.sdk.rop;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The fields of an object type, and the way to make one. */
final class Shape {
  private final Function<Object[], ? extends WireObject> constructor;
  private final Consumer<WireFields> declaration;
  private volatile List<WireField> fields;
  private volatile SortedMap<String, WireField> byName;

  Shape(Function<Object[], ? extends WireObject> constructor, Consumer<WireFields> declaration) {
    this.constructor = constructor;
    this.declaration = declaration;
  }

  /** Returns the fields in the spec's order. They are declared on first use, so that types can refer to each other. */
  List<WireField> fields() {
    // A race only declares them twice, whereas a lock could deadlock with class initialisation.
    if (fields == null) {
      WireFields declared = new WireFields();
      declaration.accept(declared);
      Set<String> xmlNames = declared.list.stream().map(WireField::localXmlName).collect(Collectors.toSet());
      SortedMap<String, WireField> sorted = new TreeMap<>();
      for (WireField field : declared.list) {
        String itemName = Text.localName(field.itemName);
        field.itemNameTaken = xmlNames.contains(itemName) && !field.localXmlName().equals(itemName);
        sorted.put(field.name, field);
      }
      byName = sorted;
      fields = declared.list;
    }
    return fields;
  }

  SortedMap<String, WireField> fieldsByName() {
    fields();
    return byName;
  }

  WireObject create(Object[] values) {
    return constructor.apply(values);
  }

  boolean hasXmlField(String localName) {
    return fields().stream().anyMatch(field ->
        Text.localName(field.xmlName).equals(localName) || Text.localName(field.itemName).equals(localName));
  }
}
