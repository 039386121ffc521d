package com.ropgen.sdk.rop;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The fields of an object type, and the way to make one. */
final class Shape {
  private final Function<Object[], ? extends WireObject> constructor;
  private final Consumer<WireFields> declaration;
  private volatile List<WireField> fields;
  private volatile int[] indexesByName;

  Shape(Function<Object[], ? extends WireObject> constructor, Consumer<WireFields> declaration) {
    this.constructor = constructor;
    this.declaration = declaration;
  }

  List<WireField> fields() {
    // A race only declares them twice, whereas a lock could deadlock with class initialisation.
    List<WireField> known = fields;
    if (known == null) {
      WireFields declared = new WireFields();
      declaration.accept(declared);
      known = declared.list;
      Set<String> places = known.stream().map(WireField::placeInXml).collect(Collectors.toSet());
      for (WireField field : known) {
        String itemName = Text.localName(field.itemName);
        field.itemNameTaken = places.contains(itemName) && !field.placeInXml().equals(itemName);
      }
      fields = known;
    }
    return known;
  }

  /** Returns the indexes of the fields, in the order of their names. */
  int[] indexesByName() {
    if (indexesByName == null) {
      List<WireField> all = fields();
      indexesByName = IntStream.range(0, all.size()).boxed()
          .sorted(Comparator.comparing(index -> all.get(index).name)).mapToInt(Integer::intValue).toArray();
    }
    return indexesByName;
  }

  WireObject create(Object[] values) {
    return constructor.apply(values);
  }

  /** Returns an object with nothing set. */
  WireObject empty() {
    return create(new Object[fields().size()]);
  }

  boolean hasField(String name) {
    return indexOf(name) >= 0;
  }

  int indexOf(String name) {
    List<WireField> all = fields();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).name.equals(name)) {
        return i;
      }
    }
    return -1;
  }

  boolean hasXmlField(String localName) {
    return fields().stream().anyMatch(field ->
        Text.localName(field.xmlName).equals(localName) || Text.localName(field.itemName).equals(localName));
  }
}
