import com.example.sample.Client;
import com.example.sample.Order;
import com.example.sample.OrderFeedRequest;
import com.example.sample.OrderSearchRequest;
import com.example.sample.rop.AutoPager;
import com.example.sample.rop.CallOptions;
import com.example.sample.rop.Download;
import com.example.sample.rop.ErrorCodes;
import com.example.sample.rop.GatewayException;
import com.example.sample.rop.OkHttpTransport;
import com.example.sample.rop.RawRequest;
import com.example.sample.rop.RefusedException;
import com.example.sample.rop.RopException;
import com.example.sample.rop.SubError;
import com.example.sample.rop.Transport;
import com.example.sample.rop.TransportException;
import com.example.sample.rop.UnreadableReplyException;
import com.example.sample.rop.Upload;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import okhttp3.OkHttpClient;

/** Paging, headers, rate limits, and what a partner's tests make by hand. */
@SuppressWarnings("deprecation")
final class Calls extends Expect {
  private Calls() {}

  private static List<Long> ids(AutoPager<Order> orders) {
    return orders.stream().map(Order::getOrderId).collect(Collectors.toList());
  }

  static void paging() {
    try (Client client = Client.fromEnv()) {
      List<Long> seen = new ArrayList<>();
      for (Order order : client.order().searchAll()) {
        seen.add(order.getOrderId());
      }
      same(seen, list(1L, 2L, 3L));
      same(ids(client.order().searchAll(OrderSearchRequest.builder().pageNo(1).build())), seen);
      same(ids(client.order().scanAll(CallOptions.none())), list(1L, 2L));
      same(ids(client.order().feedAll(OrderFeedRequest.builder().build(), CallOptions.none())), list(1L, 2L));
    }
  }

  static void headers() {
    List<Object> seen = new ArrayList<>();
    OkHttpClient http = new OkHttpClient.Builder().addInterceptor(chain -> {
      seen.add(list(OkHttpTransport.methodOf(chain.request()), chain.request().header("X-Tenant")));
      return chain.proceed(chain.request());
    }).build();
    Transport inner = new OkHttpTransport(http);
    Transport outer = request -> {
      seen.add(list(request.getMethod(), request.getHeaders().get("X-Region")));
      return inner.prepare(request);
    };
    try (Client client = Client.builder().credentials("000003", "abcdef").transport(outer)
        .header("X-Tenant", "north").header("X-Region", "east").build()) {
      client.shop().ping(CallOptions.builder().header("x-tenant", "south").build());
    }
    same(seen, list(list("shop.ping", "east"), list("shop.ping", "south")));
    http.connectionPool().evictAll();
    raises(RefusedException.class, () -> CallOptions.builder().header("Host", "elsewhere"));
  }

  static void rateLimit() {
    CallOptions once = CallOptions.builder().retries(0).build();
    RawRequest ping = RawRequest.post("shop.ping").build();
    try (Client client = Client.fromEnv()) {
      GatewayException limit = raises(GatewayException.class, () -> client.call(ping, once));
      same(list(limit.isRateLimited(), limit.getRetryAfter()), list(true, Duration.ZERO));
      same(list(limit.getCode(), limit.getRequestId(), limit.hasSubError("70031")), list("70031", "r-1", true));
    }
    same(ErrorCodes.INVALID_SESSION, "10019");
  }

  static void fakes() throws IOException {
    GatewayException ended = new GatewayException(ErrorCodes.INVALID_SESSION, "ended", new SubError("a", "b"));
    same(list(ended.getGatewayMessage(), ended.hasSubError("a"), ended.isRateLimited()), list("ended", true, false));
    RopException busy = GatewayException.rateLimited("busy", "wait", Duration.ofSeconds(3));
    same(list(busy.isRateLimited(), busy.getRetryAfter()), list(true, Duration.ofSeconds(3)));
    same(new RefusedException("no").getMessage(), "no");
    TransportException cut = new TransportException("cut", null, false, true);
    same(list(cut.isTimeout(), cut.mayHaveRun()), list(false, true));
    UnreadableReplyException page = new UnreadableReplyException("page", 502, "<html>");
    same(list(page.getStatus(), page.getBodyStart()), list(502, "<html>"));

    same(ids(AutoPager.of(Arrays.asList(Order.builder().orderId(7).build()))), list(7L));
    try (Download download = Download.of(new byte[] {7}, "image/png")) {
      same(list(download.getContentType(), download.read(), download.read()), list("image/png", 7, -1));
    }
    same(Upload.of(new byte[] {7}).withName("a.png"), Upload.of(new byte[] {7}).withName("a.png"));
  }
}
