import com.ropgen.sdk.Client;
import com.ropgen.sdk.PaidEvent;
import com.ropgen.sdk.WebhookRules;
import com.ropgen.sdk.rop.CallOptions;
import com.ropgen.sdk.rop.GatewayException;
import com.ropgen.sdk.rop.GatewayProfile;
import com.ropgen.sdk.rop.RawRequest;
import com.ropgen.sdk.rop.RefusedException;
import com.ropgen.sdk.rop.RopClient;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Base64;

/** Makes an event as a partner's test would, and gives the platform's key to one call and to a copy. */
public final class Main {
  private Main() {}

  /** Prints the event's data, and whether each call's unsigned error was unverified. */
  public static void main(String[] args) throws GeneralSecurityException {
    System.out.println(new PaidEvent("1", null, WebhookRules.builder().build()).getData());

    KeyPair keys = KeyPairGenerator.getInstance("RSA").generateKeyPair();
    String publicKey = Base64.getEncoder().encodeToString(keys.getPublic().getEncoded());
    String privateKey = Base64.getEncoder().encodeToString(keys.getPrivate().getEncoded());
    CallOptions withKey = CallOptions.builder().platformKey(publicKey).build();
    try (Client client = Client.builder().credentials("key", privateKey).build()) {
      call(client, withKey);
      call(client.withOptions(withKey), CallOptions.none());
      call(client, CallOptions.none());
    }
    try {
      RopClient.builder(GatewayProfile.rop().build()).platformKey(publicKey).build();
    } catch (RefusedException e) {
      System.out.println(e.getMessage());
    }
  }

  private static void call(Client client, CallOptions options) {
    try {
      client.call(RawRequest.post("a.b").build(), options);
    } catch (GatewayException e) {
      System.out.println(e.isUnverified());
    }
  }
}
