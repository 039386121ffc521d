package com.ropgen.sdk.rop;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;

/** Gives Gson the {@link JsonForm} of a {@link WireValue}. Only Gson loads this class. */
final class GsonAdapters implements TypeAdapterFactory {
  /** Handles plain maps, lists and scalars, whatever settings the application's own Gson has. */
  private static final Gson PLAIN = new Gson();

  @Override
  @SuppressWarnings("unchecked")
  public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> token) {
    WireType<?> type = JsonForm.typeOf(((ParameterizedType) token.getType()).getActualTypeArguments()[0]);
    return (TypeAdapter<T>) new TypeAdapter<WireValue<?>>() {
      @Override
      public void write(JsonWriter out, WireValue<?> field) throws IOException {
        boolean keptNulls = out.getSerializeNulls();
        // A null in a free-form map is a value.
        out.setSerializeNulls(true);
        try {
          PLAIN.getAdapter(Object.class).write(out, JsonForm.write(type, field.value, 0));
        } catch (ValueException e) {
          throw new JsonIOException(e.describe("a field"));
        } finally {
          out.setSerializeNulls(keptNulls);
        }
      }

      @Override
      public WireValue<?> read(com.google.gson.stream.JsonReader in) throws IOException {
        String path = in.getPath();
        try {
          // Gson's tree keeps a number's digits as they were written.
          String json = PLAIN.getAdapter(JsonElement.class).read(in).toString();
          return new WireValue<>(JsonForm.read(type, JsonReader.read(json)));
        } catch (ValueException e) {
          throw new JsonSyntaxException(e.inField(path).describe(""));
        }
      }
    }.nullSafe();
  }
}
