import com.example.sample.Client;
import com.example.sample.User;
import com.example.sample.UserGetRequest;
import com.example.sample.UserSaveRequest;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a partner does with the first release's values. It is never edited. */
@SuppressWarnings("deprecation")
final class Main extends Expect {
  private Main() {}

  public static void main(String[] args) {
    List<String> observed = new ArrayList<>();
    try (Client client = Client.builder()
        .observer(attempt -> observed.add("first")).observer(attempt -> observed.add("second")).build()) {
      User full = client.user().get(UserGetRequest.builder().userId("1001").build());
      User simple = client.user().get(UserGetRequest.builder().userId("1002").build());
      Map<String, Check> checks = new LinkedHashMap<>();
      checks.put("a second observer replaces the first", () -> same(observed, list("second", "second")));
      checks.put("JSON has Java's names", () -> Beans.cached(simple));
      checks.put("the mapper writes each kind of value", () -> Beans.everyKind(full));
      checks.put("a mix-in hides a field", () -> Beans.hiddenByMixIn(simple));
      checks.put("JsonIgnoreProperties hides a field", () -> Beans.hiddenByName(simple));
      checks.put("a view hides a field", () -> Beans.hiddenByView(simple));
      checks.put("a value is unwrapped", () -> Beans.unwrapped(simple));
      checks.put("a naming strategy applies", () -> Beans.renamed(simple));
      checks.put("values print and compare", () -> printedAndCompared(full));
      runAll(checks);
    }
  }

  private static void printedAndCompared(User user) {
    same(list(user.toString().contains("350200"), user.toString().contains("4321")), list(true, false));
    same(UserSaveRequest.builder().newPassword("123456").build().toString().contains("123456"), false);
    User copy = user.toBuilder().build();
    same(list(copy, copy.hashCode()), list(user, user.hashCode()));
    same(user.toBuilder().nickName("tom").build().equals(user), false);
  }

  private static void runAll(Map<String, Check> checks) {
    List<String> failures = new ArrayList<>();
    checks.forEach((name, check) -> {
      try {
        check.run();
      } catch (Exception | AssertionError e) {
        failures.add(name + ": " + e);
      }
    });
    if (!failures.isEmpty()) {
      throw new AssertionError(String.join("\n", failures));
    }
  }

  private interface Check {
    void run() throws Exception;
  }
}
