package com.ropgen.sdk.rop;

import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Turns parsed JSON into typed values. Null means unset. */
final class JsonDecoder {
  private final GatewayProfile profile;
  /** False inside JSON that came as a field's text, so that text is parsed only once and the depth stays bounded. */
  private final boolean mayParseText;

  JsonDecoder(GatewayProfile profile, boolean mayParseText) {
    this.profile = profile;
    this.mayParseText = mayParseText;
  }

  /** Reports whether a field's text is JSON to parse. For a list of strings it isn't: it may be the one item. */
  static boolean isJsonText(WireType<?> type, CharSequence text) {
    boolean isStructure = type.kind == Kind.OBJECT || type.kind == Kind.MAP
        || type.kind == Kind.LIST && !type.element.isString() && type.element.kind != Kind.ANY;
    String start = isStructure ? Text.strip(text.toString()) : "";
    return start.startsWith("{") || start.startsWith("[");
  }

  static Object parseText(WireType<?> type, CharSequence text, GatewayProfile profile) {
    return new JsonDecoder(profile, false).decode(type, JsonReader.read(Text.strip(text.toString())));
  }

  Object decode(WireType<?> type, Object json) {
    if (json == null) {
      return null;
    }
    if (type.kind == Kind.ANY && (json instanceof Map || json instanceof List)) {
      return contents(type, json);
    }
    if (type.kind == Kind.ANY) {
      return json instanceof JsonLiteral ? Numbers.parseDecimal(json.toString()) : json;
    }
    if (type.kind.isScalar()) {
      if (json instanceof Map || json instanceof List) {
        throw Scalars.mismatch(type);
      }
      if (type.kind == Kind.BYTES && !(json instanceof String)) {
        throw new ValueException("is not base64");
      }
      return Scalars.parse(type, json.toString(), json instanceof JsonLiteral, profile);
    }
    if (json instanceof String && Text.isBlank((String) json)) {
      return null;
    }
    if (type.kind == Kind.LIST) {
      return contents(type.element, itemsOf(type.element, json, profile));
    }
    Map<?, ?> members = membersOf(json);
    if (members == null) {
      throw Scalars.mismatch(type);
    }
    return type.kind == Kind.MAP
        ? contents(type.element, members)
        : Walk.build(type.shape, field -> field(field.type, members.get(field.name)));
  }

  /** Returns the members of an object, which PHP writes as [] when it has none, or else null. */
  static Map<?, ?> membersOf(Object json) {
    if (json instanceof Map) {
      return (Map<?, ?>) json;
    }
    return Collections.emptyList().equals(json) ? Collections.emptyMap() : null;
  }

  static List<?> itemsOf(WireType<?> itemType, Object json, GatewayProfile profile) {
    Object items = profile.wrappedLists ? unwrap(itemType, json) : json;
    return items instanceof List ? (List<?>) items : Collections.singletonList(items);
  }

  /** Decodes a field. It also takes JSON text where a structure is wanted, and a structure where text is wanted. */
  private Object field(WireType<?> type, Object json) {
    if (mayParseText && json instanceof String && isJsonText(type, (String) json)) {
      return parseText(type, (String) json, profile);
    }
    boolean wantsText = type.isString() && (json instanceof Map || json instanceof List);
    return decode(type, wantsText ? JsonWriter.write(WireType.ANY, decode(WireType.ANY, json), null) : json);
  }

  /** Decodes what is in a list or map. Nulls are dropped, unless the values are free-form. */
  private Object contents(WireType<?> valueType, Object container) {
    return Walk.convert(container, valueType.kind == Kind.ANY, member -> decode(valueType, member));
  }

  /** Takes a list out of its wrapper, whose one key can't be known in advance. */
  private static Object unwrap(WireType<?> itemType, Object json) {
    if (!(json instanceof Map) || ((Map<?, ?>) json).size() > 1) {
      return json;
    }
    for (Map.Entry<?, ?> only : ((Map<?, ?>) json).entrySet()) {
      Object inside = only.getValue();
      // An object whose one member is an item's field, or a value of a map, is an item and not a wrapper.
      boolean isItem = itemType.hasField((String) only.getKey())
          || itemType.kind == Kind.MAP && inside != null && !(inside instanceof Map);
      if (isItem && !(inside instanceof List)) {
        return json;
      }
      if (inside != null) {
        return inside;
      }
    }
    return Collections.emptyList();
  }
}
