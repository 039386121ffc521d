package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns parsed JSON into typed values. Null means unset. */
final class JsonDecoder {
  private final GatewayProfile profile;

  JsonDecoder(GatewayProfile profile) {
    this.profile = profile;
  }

  Object decode(WireType<?> type, Object json) {
    if (json == null) {
      return null;
    }
    if (type.kind == Kind.ANY) {
      return generic(json);
    }
    if (type.kind.isScalar()) {
      if (json instanceof Map || json instanceof List || type.kind == Kind.BYTES && json instanceof Boolean) {
        throw Scalars.mismatch(type);
      }
      return Scalars.parse(type, json.toString(), json instanceof JsonNumber, profile);
    }
    if (json instanceof String && Text.isBlank((String) json)) {
      return null;
    }
    if (type.kind == Kind.LIST) {
      return list(type.element, profile.enveloped ? unwrap(type.element, json) : json);
    }
    if (!(json instanceof Map)) {
      throw Scalars.mismatch(type);
    }
    return type.kind == Kind.MAP ? map(type.element, (Map<?, ?>) json) : object(type.shape, (Map<?, ?>) json);
  }

  private Object generic(Object json) {
    if (json instanceof Map) {
      return map(WireType.ANY, (Map<?, ?>) json);
    }
    if (json instanceof List) {
      return list(WireType.ANY, json);
    }
    return json instanceof JsonNumber ? Numbers.parseDecimal(json.toString()) : json;
  }

  private WireObject object(Shape shape, Map<?, ?> members) {
    List<WireField> fields = shape.fields();
    Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      WireField field = fields.get(i);
      try {
        values[i] = decode(field.type, members.get(field.name));
      } catch (ValueException e) {
        throw e.inField(field.name);
      }
    }
    return shape.create(values);
  }

  private Map<Object, Object> map(WireType<?> valueType, Map<?, ?> members) {
    Map<Object, Object> entries = new LinkedHashMap<>();
    members.forEach((key, member) -> {
      try {
        Object value = decode(valueType, member);
        if (value != null || valueType.kind == Kind.ANY) {
          entries.put(key, value);
        }
      } catch (ValueException e) {
        throw e.inItem(key);
      }
    });
    return Collections.unmodifiableMap(entries);
  }

  private List<Object> list(WireType<?> itemType, Object json) {
    List<Object> items = new ArrayList<>();
    Walk.items(json instanceof List ? json : Collections.singletonList(json), (index, member) -> {
      Object item = decode(itemType, member);
      if (item != null || itemType.kind == Kind.ANY) {
        items.add(item);
      }
    });
    return Collections.unmodifiableList(items);
  }

  /** Takes a list out of its wrapper, whose one key can't be known in advance. */
  private static Object unwrap(WireType<?> itemType, Object json) {
    if (!(json instanceof Map) || ((Map<?, ?>) json).size() > 1) {
      return json;
    }
    for (Map.Entry<?, ?> only : ((Map<?, ?>) json).entrySet()) {
      Object inside = only.getValue();
      boolean isItem = itemType.kind == Kind.OBJECT && itemType.shape.hasField((String) only.getKey())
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
