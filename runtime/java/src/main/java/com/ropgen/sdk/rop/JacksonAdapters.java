package com.ropgen.sdk.rop;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes and reads one field for jackson-databind 2.8 and later, with no type ids. Models inside the field go back to
 * the mapper, so that its mix-ins and views apply to them. Only Jackson 2 loads these classes.
 */
final class JacksonAdapters {
  private JacksonAdapters() {}

  static final class Writer extends JsonSerializer<Object> implements ContextualSerializer {
    private BeanProperty property;

    @Override
    public JsonSerializer<?> createContextual(SerializerProvider provider, BeanProperty field) {
      Writer writer = new Writer();
      writer.property = field;
      return writer;
    }

    @Override
    public void serializeWithType(Object value, JsonGenerator out, SerializerProvider provider, TypeSerializer unused)
        throws IOException {
      serialize(value, out, provider);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
      if (value instanceof Map) {
        out.writeStartObject();
        for (Map.Entry<?, ?> entry : ((Map<?, ?>) value).entrySet()) {
          out.writeFieldName((String) entry.getKey());
          serialize(entry.getValue(), out, provider);
        }
        out.writeEndObject();
      } else if (value instanceof List) {
        out.writeStartArray();
        for (Object item : (List<?>) value) {
          serialize(item, out, provider);
        }
        out.writeEndArray();
      } else if (value == null) {
        out.writeNull();
      } else {
        WireType<?> type = JsonForm.typeOf(innermost(property.getType()).getRawClass());
        Object json = type.kind == Kind.OBJECT ? value : JsonForm.write(type, value, 0);
        provider.findValueSerializer(json.getClass(), property).serialize(json, out, provider);
      }
    }
  }

  /** Reads a setter's parameter. Where that is an Object, it gives what {@link JsonReader} does, with every digit. */
  static final class Reader extends JsonDeserializer<Object> implements ContextualDeserializer {
    private BeanProperty property;

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty field) {
      Reader reader = new Reader();
      reader.property = field;
      return reader;
    }

    @Override
    public Object deserializeWithType(JsonParser in, DeserializationContext context, TypeDeserializer unused)
        throws IOException {
      return deserialize(in, context);
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return read(in, context, property.getType());
    }

    private Object read(JsonParser in, DeserializationContext context, JavaType type) throws IOException {
      if (type.isJavaLangObject() || in.hasToken(JsonToken.VALUE_NULL)) {
        return JsonReader.value(in, in.getCurrentToken(), 0);
      }
      if (type.isCollectionLikeType() && in.hasToken(JsonToken.START_ARRAY)) {
        List<Object> items = new ArrayList<>();
        while (in.nextToken() != JsonToken.END_ARRAY) {
          items.add(read(in, context, type.getContentType()));
        }
        return items;
      }
      if (type.isMapLikeType() && in.hasToken(JsonToken.START_OBJECT)) {
        Map<String, Object> entries = new LinkedHashMap<>();
        for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
          in.nextToken();
          entries.put(key, read(in, context, type.getContentType()));
        }
        return entries;
      }
      return context.readPropertyValue(in, property, type);
    }
  }

  /** Returns the type of the values inside any lists and maps. */
  static JavaType innermost(JavaType type) {
    return type.isCollectionLikeType() || type.isMapLikeType() ? innermost(type.getContentType()) : type;
  }
}
