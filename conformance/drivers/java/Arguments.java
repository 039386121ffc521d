import com.ropgen.sdk.Client;
import com.ropgen.sdk.rop.Upload;
import com.ropgen.sdk.rop.WireObject;
import java.io.IOException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes the SDK's values from the harness's descriptions of them. */
final class Arguments {
  private static final String PACKAGE = Client.class.getPackage().getName();

  private Arguments() {}

  static Object make(Object description) throws IOException, ReflectiveOperationException {
    Map<String, Object> value = Json.object(description);
    String text = (String) value.getOrDefault("text", "");
    switch ((String) value.get("kind")) {
      case "object":
        return object(value);
      case "list":
        List<Object> items = new ArrayList<>();
        for (Object item : Json.array(value.get("items"))) {
          items.add(make(item));
        }
        return items;
      case "map":
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (Object entry : Json.array(value.get("entries"))) {
          entries.put(Json.object(entry).get("key"), make(Json.object(entry).get("value")));
        }
        return entries;
      case "enum":
        return method(sdkClass(value), "of").invoke(null, scalar((String) value.get("base"), text));
      case "file":
        return Upload.of(Base64.getDecoder().decode(text)).withType((String) value.get("type"));
      case "any":
        return Json.parse(text);
      default:
        boolean broken = Boolean.TRUE.equals(value.get("broken"));
        return scalar((String) value.get("kind"), broken ? text + Character.MIN_HIGH_SURROGATE : text);
    }
  }

  private static Object scalar(String kind, String text) {
    switch (kind) {
      case "string":
        return text;
      case "bool":
        return Boolean.valueOf(text);
      case "int32":
        return Integer.valueOf(text);
      case "int64":
        return Long.valueOf(text);
      case "double":
        return Double.valueOf(text);
      case "decimal":
        return new BigDecimal(text);
      case "datetime":
        return OffsetDateTime.parse(text);
      case "date":
        return LocalDate.parse(text);
      case "bytes":
        return Base64.getDecoder().decode(text);
      default:
        throw new IllegalArgumentException("unknown kind " + kind);
    }
  }

  private static Object object(Map<String, Object> value) throws IOException, ReflectiveOperationException {
    WireObject.Builder<?, ?> builder = (WireObject.Builder<?, ?>) sdkClass(value).getMethod("builder").invoke(null);
    for (Map.Entry<String, Object> field : Json.object(value.get("fields")).entrySet()) {
      method(builder.getClass(), field.getKey()).invoke(builder, make(field.getValue()));
    }
    return builder.build();
  }

  private static Class<?> sdkClass(Map<String, Object> value) throws ClassNotFoundException {
    return Class.forName(PACKAGE + "." + value.get("type"));
  }

  /** Finds a method of one parameter. Its overloads differ only in boxing, which reflection does itself. */
  private static Method method(Class<?> owner, String name) throws NoSuchMethodException {
    for (Method method : owner.getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == 1) {
        return method;
      }
    }
    throw new NoSuchMethodException(owner.getName() + "." + name);
  }
}
