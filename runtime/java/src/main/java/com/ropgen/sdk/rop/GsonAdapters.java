package com.ropgen.sdk.rop;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gives Gson the {@link JsonForm} of a {@link WireValue}. Only Gson loads this class. */
final class GsonAdapters implements TypeAdapterFactory {
  @Override
  @SuppressWarnings("unchecked")
  public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    WireType<?> type = JsonForm.typeOf(((ParameterizedType) token.getType()).getActualTypeArguments()[0]);
    return (TypeAdapter<T>) new Adapter(type).nullSafe();
  }

  private static final class Adapter extends TypeAdapter<WireValue<?>> {
    private final WireType<?> type;

    Adapter(WireType<?> type) {
      this.type = type;
    }

    @Override
    public void write(JsonWriter out, WireValue<?> held) throws IOException {
      boolean keptNulls = out.getSerializeNulls();
      // A null in a generic map is a value.
      out.setSerializeNulls(true);
      try {
        emit(JsonForm.write(type, held.value, 0), out);
      } catch (ValueException e) {
        throw new JsonIOException(e.describe("a field"));
      } finally {
        out.setSerializeNulls(keptNulls);
      }
    }

    @Override
    public WireValue<?> read(JsonReader in) throws IOException {
      String path = in.getPath();
      try {
        return new WireValue<>(JsonForm.read(type, parse(in, 0), false));
      } catch (ValueException e) {
        throw new JsonSyntaxException(e.inField(path).describe(""));
      }
    }
  }

  private static void emit(Object json, JsonWriter out) throws IOException {
    if (json instanceof Map) {
      out.beginObject();
      for (Map.Entry<?, ?> member : ((Map<?, ?>) json).entrySet()) {
        emit(member.getValue(), out.name((String) member.getKey()));
      }
      out.endObject();
    } else if (json instanceof List) {
      out.beginArray();
      for (Object item : (List<?>) json) {
        emit(item, out);
      }
      out.endArray();
    } else if (json instanceof Number) {
      out.value((Number) json);
    } else if (json instanceof Boolean) {
      out.value((boolean) json);
    } else {
      out.value((String) json);
    }
  }

  private static Object parse(JsonReader in, int depth) throws IOException {
    switch (in.peek()) {
      case BEGIN_OBJECT:
        Map<String, Object> members = new LinkedHashMap<>();
        in.beginObject();
        while (in.hasNext()) {
          members.put(in.nextName(), parse(in, Values.deeper(depth)));
        }
        in.endObject();
        return members;
      case BEGIN_ARRAY:
        List<Object> items = new ArrayList<>();
        in.beginArray();
        while (in.hasNext()) {
          items.add(parse(in, Values.deeper(depth)));
        }
        in.endArray();
        return items;
      case NUMBER:
        return new JsonNumber(in.nextString());
      case BOOLEAN:
        return in.nextBoolean();
      case NULL:
        in.nextNull();
        return null;
      default:
        return in.nextString();
    }
  }
}
