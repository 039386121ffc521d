import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** Copies a model as applications do, with libraries that have no settings. */
final class Copies {
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final Gson GSON = new Gson();

  private Copies() {}

  static String json(Object model) throws IOException {
    return JACKSON.writeValueAsString(model);
  }

  /** Each library reads what the other wrote, so the two must also agree on the form. */
  static Object throughEveryForm(Object model) throws IOException, ClassNotFoundException {
    Object copy = same(model, GSON.fromJson(json(model), model.getClass()));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(copy);
    }
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      copy = same(model, in.readObject());
    }
    return same(model, JACKSON.readValue(GSON.toJson(copy), model.getClass()));
  }

  private static Object same(Object model, Object copy) {
    if (!model.equals(copy) || model.hashCode() != copy.hashCode()) {
      throw new IllegalStateException(model + " became " + copy);
    }
    return copy;
  }
}
