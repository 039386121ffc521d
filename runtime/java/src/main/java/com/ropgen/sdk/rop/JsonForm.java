package com.ropgen.sdk.rop;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Turns values into plain maps, lists and scalars, and back, for an application's Jackson or Gson. No call uses it. */
final class JsonForm {
  private static final Map<Type, WireType<?>> TYPES = new ConcurrentHashMap<>();

  static {
    TYPES.put(String.class, WireType.STRING);
    TYPES.put(Boolean.class, WireType.BOOL);
    TYPES.put(Integer.class, WireType.INT32);
    TYPES.put(Long.class, WireType.INT64);
    TYPES.put(Double.class, WireType.DOUBLE);
    TYPES.put(BigDecimal.class, WireType.DECIMAL);
    TYPES.put(OffsetDateTime.class, WireType.DATE_TIME);
    TYPES.put(LocalDate.class, WireType.DATE);
    TYPES.put(byte[].class, WireType.BYTES);
    TYPES.put(Upload.class, WireType.FILE);
    TYPES.put(Object.class, WireType.ANY);
  }

  private JsonForm() {}

  /** Describes the Java type of a model or of one of its fields. */
  static WireType<?> typeOf(Type type) {
    if (type instanceof ParameterizedType) {
      Type[] parts = ((ParameterizedType) type).getActualTypeArguments();
      return parts.length == 1 ? WireType.listOf(typeOf(parts[0])) : WireType.mapOf(typeOf(parts[1]));
    }
    return type instanceof GenericArrayType ? WireType.BYTES : TYPES.computeIfAbsent(type, JsonForm::declaredIn);
  }

  private static WireType<?> declaredIn(Type model) {
    try {
      Field field = ((Class<?>) model).getDeclaredField("WIRE_TYPE");
      field.setAccessible(true);
      return (WireType<?>) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(model + " is not a generated class", e);
    }
  }

  /** Returns a value as maps, lists, strings, numbers and booleans, with unset fields left out. */
  static Object write(WireType<?> type, Object value, int depth) {
    if (value == null) {
      return null;
    }
    if (type.kind == Kind.OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      Walk.fields(value, (field, member) -> {
        if (member != null) {
          members.put(field.name, write(field.type, member, Values.deeper(depth)));
        }
      });
      return members;
    }
    if (value instanceof List || value instanceof Map) {
      return Walk.convert(value, item -> write(Walk.inner(type), item, Values.deeper(depth)));
    }
    switch (type.kind) {
      case DATE_TIME:
        return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format((OffsetDateTime) value);
      case ENUM:
        return ((OpenEnum<?>) value).getValue();
      case FILE:
        return writeFile((Upload) value);
      case DATE:
        return value.toString();
      case BYTES:
        return Scalars.format(type, value, null);
      case ANY:
        if (value instanceof Number) {
          return Values.decimal((Number) value);
        }
        return value instanceof Boolean ? value : Scalars.format(type, value, null);
      default:
        return value;
    }
  }

  private static Object writeFile(Upload file) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("name", file.getName());
    members.put("type", file.getType());
    try {
      members.put("base64", write(WireType.BYTES, file.bytes(), 0));
    } catch (IOException e) {
      throw new ValueException("can't be read: " + e);
    }
    return members;
  }

  /** Takes what {@link JsonReader} or a mapper gives, in which models and bytes may have been read already. */
  static Object read(WireType<?> type, Object json) {
    if (json == null || json instanceof Upload || json instanceof WireObject || json instanceof byte[]) {
      return json;
    }
    if (type.kind == Kind.ANY && !(json instanceof Map || json instanceof List)) {
      return json instanceof JsonLiteral || json instanceof Number ? Numbers.parseDecimal(json.toString()) : json;
    }
    boolean wantsList = type.kind == Kind.LIST;
    boolean wantsMap = !type.kind.isScalar() && !wantsList;
    if (type.kind != Kind.ANY && (json instanceof Map != wantsMap || json instanceof List != wantsList)) {
      throw Scalars.mismatch(type);
    }
    if (type.kind.isScalar()) {
      return readScalar(type, json);
    }
    if (type.kind == Kind.FILE) {
      return readFile((Map<?, ?>) json);
    }
    return type.kind == Kind.OBJECT
        ? Walk.build(type.shape, field -> read(field.type, ((Map<?, ?>) json).get(field.name)))
        : Walk.convert(json, item -> read(Walk.inner(type), item));
  }

  /** As {@link #read}, for a method that a mapper calls. The name is what an error calls the value. */
  @SuppressWarnings("unchecked")
  static <T> T read(WireType<?> type, Object json, String name) {
    try {
      return (T) read(type, json);
    } catch (ValueException e) {
      throw new IllegalArgumentException(e.inField(name).describe(""));
    }
  }

  private static Upload readFile(Map<?, ?> members) {
    byte[] content = (byte[]) read(WireType.BYTES, members.get("base64"));
    if (content == null) {
      throw new ValueException("is required").inField("base64");
    }
    return Upload.of(content)
        .withName(Objects.toString(read(WireType.STRING, members.get("name")), ""))
        .withType((String) read(WireType.STRING, members.get("type")));
  }

  private static Object readScalar(WireType<?> type, Object json) {
    String text = json.toString();
    try {
      switch (type.kind) {
        case ENUM:
          return type.enumOf.apply(readScalar(type.element, json));
        case DATE_TIME:
          return OffsetDateTime.parse(text);
        case DATE:
          return LocalDate.parse(text);
        case DECIMAL:
          return Numbers.parseDecimal(text);
        default:
          Object value = Scalars.parse(type, text, false, null);
          if (value == null || type.kind == Kind.BYTES && !(json instanceof String)) {
            throw new ValueException(value == null ? "is blank" : "is not base64");
          }
          return value;
      }
    } catch (DateTimeException e) {
      throw new ValueException(type.kind == Kind.DATE
          ? "is not a date such as 2026-01-02" : "is not a time such as 2026-01-02T03:04:05+08:00");
    }
  }
}
