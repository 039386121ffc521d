import com.example.shop.Client;
import com.example.shop.UserGetRequest;
import com.example.shopglobex.UserLogonRequest;

/** A partner's program that uses three SDKs of one platform at once. */
public final class Main {
  private Main() {}

  /** Prints one value from each. */
  public static void main(String[] args) {
    try (Client shop = Client.fromEnv();
        com.example.shopacme.Client acme = com.example.shopacme.Client.fromEnv();
        com.example.shopglobex.Client globex = com.example.shopglobex.Client.fromEnv()) {
      UserLogonRequest logon =
          UserLogonRequest.builder().userName("tomson").password("123456").build();
      System.out.println(String.join(" ",
          shop.user().get(UserGetRequest.builder().userId("1").build()).getUserName(),
          acme.user().get(com.example.shopacme.UserGetRequest.builder().userId("1").build())
              .getUserName(),
          globex.user().logon(logon).getSessionId()));
    }
  }
}
