import com.example.sample.Client;
import com.example.sample.User;
import com.example.sample.UserGetRequest;
import com.example.sample.UserSaveRequest;
import java.util.ArrayList;
import java.util.List;

/** What a partner does with the second release's values. It is never edited. */
@SuppressWarnings("deprecation")
final class Main extends Expect {
  private Main() {}

  public static void main(String[] args) throws Exception {
    List<String> observed = new ArrayList<>();
    try (Client client = Client.builder()
        .observer(attempt -> observed.add("removed")).observer(null)
        .observer(attempt -> observed.add("first")).observer(attempt -> observed.add("second")).build()) {
      User user = client.user().get(UserGetRequest.builder().userId("1001").build());
      same(observed, list("first", "second"));
      Copies.withJackson(user);
      Copies.withGson(user);
      Copies.embedded(user);
      Copies.withTypeIds(user);
      Copies.serialised(user);
      Copies.badJson();
      client.user().save(Copies.requestFromJson());
      printedAndCompared(user);
    }
  }

  private static void printedAndCompared(User user) {
    same(list(user.toString().contains("350200"), user.toString().contains("4321")), list(true, false));
    same(UserSaveRequest.builder().newPassword("123456").build().toString().contains("123456"), false);
    User copy = user.toBuilder().build();
    same(list(copy, copy.hashCode()), list(user, user.hashCode()));
    same(user.toBuilder().nickName("tom").build().equals(user), false);
  }
}
