package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns parsed XML into typed values, from wherever in an element they stand. Null means unset. */
final class XmlDecoder {
  private final GatewayProfile profile;

  XmlDecoder(GatewayProfile profile) {
    this.profile = profile;
  }

  Object decode(WireType<?> type, XmlElement element) {
    if (element.nil) {
      return null;
    }
    if (type.kind == Kind.ANY) {
      return element.toGeneric();
    }
    if (type.kind.isScalar()) {
      return scalar(type, element);
    }
    if (type.kind == Kind.LIST) {
      return items(type.element, contents(element));
    }
    if (element.isPlain() && element.hasText()) {
      throw Scalars.mismatch(type);
    }
    return type.kind == Kind.MAP ? map(type.element, element) : object(type.shape, element);
  }

  private Object scalar(WireType<?> type, XmlElement element) {
    if (!element.children.isEmpty()) {
      throw Scalars.mismatch(type);
    }
    if (type.kind == Kind.BYTES && !element.hasText()) {
      return new byte[0];
    }
    return Scalars.parse(type, element.text.toString(), false, profile);
  }

  private WireObject object(Shape shape, XmlElement element) {
    List<WireField> fields = shape.fields();
    Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      WireField field = fields.get(i);
      try {
        values[i] = field(field, element);
      } catch (ValueException e) {
        throw e.inField(field.name);
      }
    }
    return shape.create(values);
  }

  private Object field(WireField field, XmlElement owner) {
    String name = Text.localName(field.xmlName);
    String attribute = owner.attributes.get(name);
    List<XmlElement> named = owner.childrenNamed(name);
    if (attribute != null && (field.attribute || named.isEmpty())) {
      return attribute(field.type, attribute);
    }
    if (field.type.kind == Kind.LIST) {
      return list(field, owner, named);
    }
    if (named.size() <= 1) {
      return named.isEmpty() ? null : decode(field.type, named.get(0));
    }
    if (field.type.kind == Kind.ANY) {
      return items(field.type, named);
    }
    throw new ValueException("is repeated, but is not a list");
  }

  private Object attribute(WireType<?> type, String text) {
    if (type.kind == Kind.ANY) {
      return text;
    }
    if (type.kind != Kind.LIST || Text.isBlank(text)) {
      return Scalars.parse(type, text, false, profile);
    }
    List<Object> items = new ArrayList<>();
    Walk.items(Arrays.asList(text.trim().split("\\s+")), (index, item) -> {
      Object value = attribute(type.element, (String) item);
      if (value != null) {
        items.add(value);
      }
    });
    return Collections.unmodifiableList(items);
  }

  private Object list(WireField field, XmlElement owner, List<XmlElement> named) {
    if (named.size() == 1 && (named.get(0).nil || isWrapper(field, named.get(0)))) {
      return decode(field.type, named.get(0));
    }
    boolean byItemName = named.isEmpty() && !field.itemNameTaken;
    List<Object> items =
        items(field.type.element, byItemName ? owner.childrenNamed(Text.localName(field.itemName)) : named);
    return items.isEmpty() ? null : items;
  }

  /** Tells a list's wrapper from its only item, when both would have the same name. */
  private boolean isWrapper(WireField field, XmlElement element) {
    WireType<?> itemType = field.type.element;
    boolean expected = field.wrapped || profile.enveloped || !field.xmlName.equals(field.itemName);
    if (element.children.isEmpty()) {
      boolean hasFields = itemType.kind == Kind.OBJECT && !element.attributes.isEmpty();
      return expected && !hasFields && !element.hasText();
    }
    if (profile.enveloped || itemType.kind.isScalar()) {
      return true;
    }
    if (itemType.kind == Kind.MAP) {
      return element.childrenNamed("entry").isEmpty();
    }
    if (itemType.kind != Kind.OBJECT || expected && !element.childrenNamed(Text.localName(field.itemName)).isEmpty()) {
      return expected;
    }
    return element.attributes.keySet().stream().noneMatch(itemType.shape::hasXmlField)
        && element.children.stream().noneMatch(child -> itemType.shape.hasXmlField(child.name));
  }

  /** Returns a wrapper's items. Text in place of them is one item. */
  private static List<XmlElement> contents(XmlElement wrapper) {
    return wrapper.children.isEmpty() && wrapper.hasText() ? Collections.singletonList(wrapper) : wrapper.children;
  }

  private List<Object> items(WireType<?> itemType, List<XmlElement> elements) {
    List<Object> items = new ArrayList<>();
    Walk.items(elements, (index, element) -> {
      Object item = decode(itemType, (XmlElement) element);
      if (item != null || itemType.kind == Kind.ANY) {
        items.add(item);
      }
    });
    return Collections.unmodifiableList(items);
  }

  private Map<String, Object> map(WireType<?> valueType, XmlElement element) {
    WireField keyField = new WireField("key", WireType.STRING);
    WireField valueField = new WireField("value", valueType).itemName("item").wrapped();
    Map<String, Object> entries = new LinkedHashMap<>();
    for (XmlElement entry : element.children) {
      String key = (String) field(keyField, entry);
      if (key == null) {
        throw new ValueException("is not a map of entries with keys and values");
      }
      try {
        Object value = field(valueField, entry);
        if (value != null || valueType.kind == Kind.ANY) {
          entries.put(key, value);
        }
      } catch (ValueException e) {
        throw e.inItem(key);
      }
    }
    return Collections.unmodifiableMap(entries);
  }
}
