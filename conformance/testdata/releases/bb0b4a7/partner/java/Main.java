import com.example.sample.Client;

/** A partner's program, written against the first release. It is never edited. */
@SuppressWarnings("deprecation")
final class Main {
  private Main() {}

  public static void main(String[] args) throws Exception {
    try (Client client = Client.builder().session("AAAA").build()) {
      Methods.users(client.user());
      Methods.uploads(client.user());
      Methods.orders(client.order());
      Methods.reports(client.report());
      Methods.stock(client.stock());
      Models.results();
      Models.enums();
      Options.ofAClient();
      Options.ownTransport();
      Options.ofACall(client);
      Options.rawCalls(client);
      Options.profiles();
      Failures.ofTheGateway(client);
      Failures.ofTheConnection(client);
      Failures.errorCodes();
    }
  }
}
