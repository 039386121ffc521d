import com.ropgen.sdk.Client;
import com.ropgen.sdk.Wide;
import com.ropgen.sdk.rop.CallOptions;
import com.ropgen.sdk.rop.RefusedException;
import java.util.List;

/** Uses the parts of an SDK that were split to fit the JVM. */
@SuppressWarnings("deprecation")
public final class Main {
  private Main() {}

  /** Prints what it finds. */
  public static void main(String[] args) {
    com.ropgen.sdk.A last = com.ropgen.sdk.A.V7999;
    List<com.ropgen.sdk.A> values = com.ropgen.sdk.A.values();
    System.out.print(values.size() + " " + (last == com.ropgen.sdk.A.of("v7999")) + " " + last.isKnown());
    System.out.print(" " + com.ropgen.sdk.A.of("new").isKnown() + " " + values.get(4).getValue().length());
    System.out.print(" " + Wide.builder().f2999(9).build());
    try (Client client = Client.builder().url("http://127.0.0.1/").credentials("key", "secret").build()) {
      client.many().m0000(CallOptions.builder().extraParam("method", "twice").build());
    } catch (RefusedException e) {
      System.out.println(" refused");
    }
  }
}
