import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** A JSON object to be written. The JDK has no writer, and the helper has only the JDK. */
final class Json {
  private final Map<String, Object> members = new LinkedHashMap<>();

  /** Adds a member, unless it is null or false. */
  Json put(String key, Object value) {
    if (value != null && !Boolean.FALSE.equals(value)) {
      members.put(key, value);
    }
    return this;
  }

  static String write(Object value) {
    if (value instanceof Json) {
      return ((Json) value).members.entrySet().stream()
          .map(member -> write(member.getKey()) + ":" + write(member.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof Collection) {
      return ((Collection<?>) value).stream().map(Json::write).collect(Collectors.joining(",", "[", "]"));
    } else if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (char unit : value.toString().toCharArray()) {
      if (unit < ' ' || unit == '"' || unit == '\\' || Character.isSurrogate(unit)) {
        quoted.append("\\u").append(Integer.toHexString(0x10000 + unit).substring(1));
      } else {
        quoted.append(unit);
      }
    }
    return quoted.append('"').toString();
  }
}
