package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns parsed XML into typed values, taking each from an attribute or an element alike. Null means unset. */
final class XmlDecoder {
  private final GatewayProfile profile;

  XmlDecoder(GatewayProfile profile) {
    this.profile = profile;
  }

  /** Decodes what {@link XmlElement#member} returns. */
  Object decodeMember(WireType<?> type, Object member) {
    if (member instanceof XmlElement) {
      return decode(type, (XmlElement) member);
    }
    if (member instanceof String) {
      return attribute(type, (String) member);
    }
    if (type.kind != Kind.LIST && type.kind != Kind.ANY) {
      throw new ValueException("is repeated, but is not a list");
    }
    return items(Walk.inner(type), (List<?>) member);
  }

  private Object decode(WireType<?> type, XmlElement element) {
    if (element.nil) {
      return null;
    }
    if (type.kind == Kind.ANY) {
      return element.toGeneric();
    }
    if (type.kind.isScalar() && element.children.isEmpty()) {
      return Scalars.parse(type, element.text.toString(), false, profile);
    }
    if (type.kind == Kind.LIST) {
      // An element that holds only text is itself the list's one item.
      boolean isItem = element.children.isEmpty() && element.hasText();
      return items(type.element, isItem ? Collections.singletonList(element) : element.children);
    }
    if (type.kind.isScalar() || element.isPlain() && element.hasText()) {
      throw Scalars.mismatch(type);
    }
    return type.kind == Kind.MAP ? map(type.element, element) : Walk.build(type.shape, field -> field(field, element));
  }

  private Object field(WireField field, XmlElement owner) {
    String name = Text.localName(field.xmlName);
    String attribute = owner.attributes.get(name);
    List<XmlElement> named = owner.childrenNamed(name);
    if (attribute != null && (field.attribute || named.isEmpty())) {
      return JsonDecoder.isJsonText(field.type, attribute)
          ? JsonDecoder.parseText(field.type, attribute, profile)
          : attribute(field.type, attribute);
    }
    boolean mayHaveUnwrappedItems = field.type.kind == Kind.LIST && named.isEmpty() && !field.itemNameTaken;
    List<XmlElement> unwrapped =
        mayHaveUnwrappedItems ? owner.childrenNamed(Text.localName(field.itemName)) : Collections.emptyList();
    List<XmlElement> found = mayHaveUnwrappedItems ? unwrapped : named;
    XmlElement only = found.size() == 1 ? found.get(0) : null;
    if (only != null && !only.nil && only.isPlain() && JsonDecoder.isJsonText(field.type, only.text)) {
      return JsonDecoder.parseText(field.type, only.text, profile);
    }
    if (field.type.kind == Kind.LIST) {
      return list(field, named, unwrapped);
    }
    return named.isEmpty() ? null : decodeMember(field.type, only == null ? named : only);
  }

  private Object attribute(WireType<?> type, String text) {
    if (type.kind == Kind.ANY) {
      return text;
    }
    if (type.kind != Kind.LIST || Text.isBlank(text)) {
      return Scalars.parse(type, text, false, profile);
    }
    return Walk.convert(Arrays.asList(text.trim().split("\\s+")), false,
        item -> Text.isBlank((String) item) ? null : attribute(type.element, (String) item));
  }

  private Object list(WireField field, List<XmlElement> named, List<XmlElement> unwrapped) {
    List<XmlElement> elements = new ArrayList<>(unwrapped);
    boolean isSet = false;
    for (XmlElement element : named) {
      if (!isWrapper(field, element, named.size() == 1)) {
        elements.add(element);
      } else if (!element.nil) {
        elements.addAll(element.children);
        isSet = true;
      }
    }
    List<?> items = items(field.type.element, elements);
    return isSet || !items.isEmpty() ? items : null;
  }

  /** Tells a list's wrapper from an item of the same name. The spec decides unless the content shows otherwise. */
  private boolean isWrapper(WireField field, XmlElement element, boolean isAlone) {
    WireType<?> itemType = field.type.element;
    boolean expected = isAlone && (field.wrapped || profile.wrappedLists || !field.xmlName.equals(field.itemName));
    if (element.nil) {
      return expected;
    }
    if (element.children.isEmpty()) {
      return expected && !element.hasText() && (profile.wrappedLists || element.isPlain());
    }
    if (itemType.kind.isScalar() || isAlone && profile.wrappedLists) {
      return true;
    }
    if (itemType.kind != Kind.OBJECT) {
      return itemType.kind == Kind.MAP ? !element.holdsOnly("entry") : expected;
    }
    boolean holdsOnlyItems = element.holdsOnly(Text.localName(field.itemName));
    if (hasFieldOf(element, itemType.shape)) {
      return expected && holdsOnlyItems;
    }
    XmlElement first = element.children.get(0);
    return expected || holdsOnlyItems || element.holdsOnly(first.name) && hasFieldOf(first, itemType.shape);
  }

  static boolean hasFieldOf(XmlElement element, Shape shape) {
    return element.attributes.keySet().stream().anyMatch(shape::hasXmlField)
        || element.children.stream().anyMatch(child -> shape.hasXmlField(child.name));
  }

  private List<?> items(WireType<?> itemType, List<?> elements) {
    return (List<?>) Walk.convert(elements, itemType.kind == Kind.ANY, item -> decode(itemType, (XmlElement) item));
  }

  private Object map(WireType<?> valueType, XmlElement element) {
    WireField keyField = new WireField("key", WireType.STRING);
    Map<String, Object> entries = new LinkedHashMap<>();
    for (XmlElement entry : element.children) {
      String key = (String) field(keyField, entry);
      Object member = entry.member("value");
      if (entry.nil || key == null || member instanceof List) {
        throw new ValueException("is not a map of entries with keys and values");
      }
      try {
        entries.put(key, member == null ? null : decodeMember(valueType, member));
      } catch (ValueException e) {
        throw e.inItem(key);
      }
    }
    return Walk.convert(entries, valueType.kind == Kind.ANY, value -> value);
  }
}
