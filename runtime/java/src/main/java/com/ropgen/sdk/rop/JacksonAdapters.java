package com.ropgen.sdk.rop;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.ser.std.StdScalarSerializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Gives jackson-databind 2.8 and later the {@link JsonForm}. Only Jackson loads these classes. */
final class JacksonAdapters {
  private JacksonAdapters() {}

  /** As a scalar's serialiser, it also writes the ids that default typing asks for. */
  static final class Writer extends StdScalarSerializer<Object> {
    private static final long serialVersionUID = 1L;

    Writer() {
      super(Object.class);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider provider) throws IOException {
      try {
        write(JsonForm.write(JsonForm.typeOf(value.getClass()), value, 0), out);
      } catch (ValueException e) {
        throw JsonMappingException.from(out, e.describe(value.getClass().getSimpleName()));
      }
    }

    /** Goes past the mapper, whose settings might drop a null or add an id. */
    private static void write(Object json, JsonGenerator out) throws IOException {
      if (json instanceof Map) {
        out.writeStartObject();
        for (Map.Entry<?, ?> member : ((Map<?, ?>) json).entrySet()) {
          out.writeFieldName((String) member.getKey());
          write(member.getValue(), out);
        }
        out.writeEndObject();
      } else if (json instanceof List) {
        out.writeStartArray();
        for (Object item : (List<?>) json) {
          write(item, out);
        }
        out.writeEndArray();
      } else if (json instanceof BigDecimal) {
        out.writeNumber((BigDecimal) json);
      } else if (json instanceof Double) {
        out.writeNumber((Double) json);
      } else if (json instanceof Integer) {
        out.writeNumber((Integer) json);
      } else if (json instanceof Long) {
        out.writeNumber((Long) json);
      } else if (json instanceof Boolean) {
        out.writeBoolean((Boolean) json);
      } else if (json == null) {
        out.writeNull();
      } else {
        out.writeString((String) json);
      }
    }
  }

  static final class Reader extends JsonDeserializer<Object> implements ContextualDeserializer {
    private Class<?> target;

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property) {
      Reader reader = new Reader();
      reader.target = context.getContextualType().getRawClass();
      return reader;
    }

    @Override
    public Object deserialize(JsonParser in, DeserializationContext context) throws IOException {
      try {
        boolean strict = context.isEnabled(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        return JsonForm.read(JsonForm.typeOf(target), JsonReader.value(in, in.getCurrentToken(), 0), strict);
      } catch (ValueException e) {
        throw JsonMappingException.from(in, e.describe(target.getSimpleName()));
      }
    }
  }
}
