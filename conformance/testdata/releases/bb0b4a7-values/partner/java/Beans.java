import com.example.sample.User;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.time.LocalDate;
import java.time.OffsetDateTime;

/** Results as Jackson beans. */
@SuppressWarnings("deprecation")
final class Beans extends Expect {
  private Beans() {}

  private static JsonNode written(ObjectMapper mapper, Object value) throws IOException {
    return new ObjectMapper().readTree(mapper.writeValueAsString(value));
  }

  static void cached(User user) throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    Cached cached = mapper.readValue(mapper.writeValueAsString(user), Cached.class);
    same(list(cached.userId, cached.loginCount), list("1002", 4));
    JsonNode json = written(mapper, user);
    same(list(json.at("/homeAddress/cityName").asText(), json.path("nickName").isNull()), list("厦门", true));
    same(list(json.size(), json.has("user_id")), list(15, false));
    same(written(new ObjectMapper().setSerializationInclusion(JsonInclude.Include.NON_NULL), user).size(), 4);
  }

  static void everyKind(User user) throws IOException {
    SimpleModule own = new SimpleModule()
        .addSerializer(OffsetDateTime.class, ToStringSerializer.instance)
        .addSerializer(LocalDate.class, ToStringSerializer.instance)
        .addSerializer(Long.class, ToStringSerializer.instance);
    JsonNode json = written(new ObjectMapper().registerModule(own), user);
    same(json.path("createdAt").textValue(), "2030-01-01T00:00+08:00");
    same(json.path("birthDay").textValue(), "1990-05-17");
    same(json.path("accountNo").textValue(), "7091800003790954036");
    same(list(json.at("/status/value").textValue(), json.at("/status/known").booleanValue()), list("active", true));
    same(list(json.path("avatar").textValue(), json.path("balance").doubleValue()), list("UE5H", 19.9));
    same(json.at("/oldAddresses/0/cityName").textValue(), "Fuzhou");
    same(list(json.at("/labels/sales_team").textValue(), json.at("/extraInfo/ratio").doubleValue()), list("east", 0.5));
  }

  static void hiddenByMixIn(User user) throws IOException {
    showsAllButTheCard(new ObjectMapper().addMixIn(User.class, IgnoredCard.class).writeValueAsString(user));
  }

  static void hiddenByName(User user) throws IOException {
    showsAllButTheCard(new ObjectMapper().addMixIn(User.class, IgnoredName.class).writeValueAsString(user));
    Profile profile = new Profile();
    profile.user = user;
    showsAllButTheCard(new ObjectMapper().writeValueAsString(profile));
  }

  static void hiddenByView(User user) throws IOException {
    ObjectMapper mapper = new ObjectMapper().addMixIn(User.class, CardForStaff.class);
    showsAllButTheCard(mapper.writerWithView(Everyone.class).writeValueAsString(user));
    same(mapper.writerWithView(Staff.class).writeValueAsString(user).contains("350201"), true);
  }

  private static void showsAllButTheCard(String json) {
    same(list(json.contains("1002"), json.contains("350201")), list(true, false));
  }

  static void unwrapped(User user) throws IOException {
    Member member = new Member();
    member.user = user;
    JsonNode json = written(new ObjectMapper(), member);
    same(list(json.path("userId").asText(), json.path("tenant").asText()), list("1002", "north"));
  }

  static void renamed(User user) throws IOException {
    JsonNode json = written(new ObjectMapper().setPropertyNamingStrategy(PropertyNamingStrategies.KEBAB_CASE), user);
    same(list(json.path("user-id").asText(), json.at("/home-address/zip-code").asText()), list("1002", "361000"));
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  static final class Cached {
    public String userId;
    public int loginCount;
  }

  static final class Profile {
    @JsonIgnoreProperties("idCard")
    public User user;
  }

  static final class Member {
    @JsonUnwrapped
    public User user;
    public String tenant = "north";
  }

  interface IgnoredCard {
    @JsonIgnore
    String getIdCard();
  }

  @JsonIgnoreProperties("idCard")
  interface IgnoredName {
  }

  interface CardForStaff {
    @JsonView(Staff.class)
    String getIdCard();
  }

  interface Everyone {
  }

  interface Staff {
  }
}
