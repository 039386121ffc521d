import com.example.sample.Client;
import com.example.sample.Order;
import com.example.sample.OrderGetRequest;
import com.example.sample.OrderSaveRequest;
import com.example.sample.OrderStatus;
import com.example.sample.UserLogonRequest;
import com.example.sample.rop.AppCredentials;
import com.example.sample.rop.CallOptions;
import com.example.sample.rop.RefusedException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;

/** Providers, and credentials for a call or a copy of the client. */
@SuppressWarnings("deprecation")
final class Identities extends Expect {
  private static final OrderGetRequest FIRST = OrderGetRequest.builder().orderId(1).build();
  private static final OrderGetRequest SECOND = OrderGetRequest.builder().orderId(2).build();
  private static final long ORDER_ID = 7091800003790954036L;
  private static final AtomicInteger ASKED = new AtomicInteger();
  private static final Client CLIENT = Client.builder().sessionProvider(Identities::logOn).logging().build();

  private Identities() {}

  private static String logOn() {
    if (ASKED.incrementAndGet() == 1) {
      return "OLD";
    }
    return CLIENT.user().logon(UserLogonRequest.builder().userName("tomson").build()).getAccessToken();
  }

  static void sessionProvider() throws IOException {
    Order order = CLIENT.order().get(FIRST);
    same(list(order.getOrderId(), order.getStatus()), list(ORDER_ID, OrderStatus.PAID));
    // Shanghai had summer time in 1988.
    same(order.getPlacedAt(), OffsetDateTime.parse("1988-07-01T00:00:00+09:00"));
    same(list(CLIENT.order().getAsync(FIRST).join(), ASKED.get()), list(order, 2));

    String json = new ObjectMapper().writeValueAsString(order);
    Order copy = new ObjectMapper().readValue(new Gson().toJson(new Gson().fromJson(json, Order.class)), Order.class);
    CLIENT.order().save(OrderSaveRequest.builder().order(copy).notifyIds(Arrays.asList(1, 2)).build());

    Callable<String> failing = () -> {
      throw new IOException("the vault is closed");
    };
    try (Client client = Client.builder().sessionProvider(failing).build()) {
      same(raises(RefusedException.class, () -> client.order().get(FIRST)).getCause() instanceof IOException, true);
    }
  }

  static void otherApps() {
    CallOptions tenant = CallOptions.builder().credentials("000002", "abcdef").session("BBBB").build();
    same(CLIENT.order().get(SECOND, tenant).getOrderId(), ORDER_ID);
    same(CLIENT.withOptions(tenant).order().getAsync(SECOND).join().getOrderId(), ORDER_ID);
    CallOptions provided = CallOptions.builder().credentials("000002", "abcdef").sessionProvider(() -> "BBBB").build();
    same(CLIENT.order().get(SECOND, provided).getOrderId(), ORDER_ID);
    CallOptions withoutSession = CallOptions.builder().credentials("000002", "abcdef").build();
    raises(RefusedException.class, () -> CLIENT.order().get(SECOND, withoutSession));
    CLIENT.close();

    AtomicInteger asked = new AtomicInteger();
    Callable<AppCredentials> vault = () -> {
      asked.incrementAndGet();
      return AppCredentials.of("000003", "abcdef");
    };
    try (Client client = Client.builder().credentialsProvider(vault).build()) {
      client.shop().ping();
      client.shop().pingAsync().join();
      same(asked.get(), 2);
    }
    same(AppCredentials.of("000003", "abcdef").toString().contains("abcdef"), false);
    raises(RefusedException.class, () -> AppCredentials.of("", "abcdef"));
  }
}
