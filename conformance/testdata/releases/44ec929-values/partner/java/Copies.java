import com.example.sample.User;
import com.example.sample.UserSaveRequest;
import com.example.sample.UserStatus;
import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.Collections;

/** A value through Jackson, Gson and Java's serialisation. */
@SuppressWarnings("deprecation")
final class Copies extends Expect {
  private static final String JSON = "{\"user_id\":\"1001\",\"id_card\":\"350200\",\"login_count\":3,"
      + "\"account_no\":7091800003790954036,\"balance\":19.90,\"status\":\"active\","
      + "\"created_at\":\"2030-01-01T00:00:00+08:00\",\"birth_day\":\"1990-05-17\",\"avatar\":\"UE5H\","
      + "\"pay_pin\":\"4321\",\"home_address\":{\"city_name\":\"厦门\",\"zip_code\":\"361000\"},"
      + "\"old_addresses\":[{\"city_name\":\"Fuzhou\"}],\"labels\":{\"sales_team\":\"east\"},"
      + "\"extra_info\":{\"ratio\":0.5,\"tags\":[\"a\"]}}";
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final Gson GSON = new Gson();

  private Copies() {}

  static void withJackson(User user) throws IOException {
    same(JACKSON.writeValueAsString(user), JSON);
    User copy = JACKSON.readValue(JSON, User.class);
    same(list(copy, copy.getStatus() == UserStatus.ACTIVE), list(user, true));
    raises(UnsupportedOperationException.class, () -> copy.getLabels().put("a", "b"));
    ObjectMapper renaming = new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE);
    same(renaming.writeValueAsString(user), JSON);

    String exact = "{\"extra_info\":[0.10000000000000000001,null]}";
    same(JACKSON.readValue(exact, User.class).getExtraInfo(), list(new BigDecimal("0.10000000000000000001"), null));
    same(JACKSON.writeValueAsString(JACKSON.readValue(exact, User.class)), exact);
    same(JACKSON.writeValueAsString(UserStatus.LOCKED), "\"locked\"");
    same(JACKSON.readValue("\"new\"", UserStatus.class), UserStatus.of("new"));
  }

  static void withGson(User user) {
    same(GSON.toJson(user), JSON);
    same(GSON.fromJson(JSON, User.class), user);
  }

  static void embedded(User user) throws IOException {
    Member member = new Member();
    member.user = user;
    String json = "{\"user\":" + JSON + ",\"tenant\":\"north\"}";
    same(list(JACKSON.writeValueAsString(member), GSON.toJson(member)), list(json, json));
    same(list(JACKSON.readValue(json, Member.class).user, GSON.fromJson(json, Member.class).user), list(user, user));
  }

  /** A cache such as Redis is usually set up like this, and may hold what an earlier version of the program wrote. */
  static void withTypeIds(User user) throws IOException {
    ObjectMapper cache = new ObjectMapper().setVisibility(PropertyAccessor.ALL, JsonAutoDetect.Visibility.ANY);
    cache.activateDefaultTyping(
        cache.getPolymorphicTypeValidator(), ObjectMapper.DefaultTyping.EVERYTHING, JsonTypeInfo.As.PROPERTY);
    same(cache.readValue(cache.writeValueAsString(user), Object.class), user);
    same(cache.readValue("[\"com.example.sample.User\"," + JSON + "]", Object.class), user);
  }

  static void serialised(User user) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(Collections.singletonList(user));
    }
    same(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject(), list(user));
  }

  static void badJson() throws IOException {
    for (String bad : new String[] {"{\"login_count\":7.5}", "{\"birth_day\":\"soon\"}", "{\"old_addresses\":{}}"}) {
      raises(JsonMappingException.class, () -> JACKSON.readValue(bad, User.class));
      raises(JsonParseException.class, () -> GSON.fromJson(bad, User.class));
    }
    raises(JsonMappingException.class, () -> JACKSON.readValue("{\"newer\":1}", User.class));
    ObjectMapper lenient = new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    same(lenient.readValue("{\"newer\":1}", User.class), User.builder().build());
  }

  static UserSaveRequest requestFromJson() throws IOException {
    return JACKSON.readValue("{\"user_id\":\"1001\",\"new_password\":\"123456\"}", UserSaveRequest.class);
  }

  static final class Member {
    public User user;
    public String tenant = "north";
  }
}
