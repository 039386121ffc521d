import com.example.sample.Client;
import com.example.sample.Order;
import com.example.sample.rop.OkHttpTransport;
import java.util.ArrayList;
import java.util.List;
import okhttp3.OkHttpClient;

/** A partner with an OkHttp of its own, and neither Gson nor jackson-databind. */
public final class Main {
  private Main() {}

  /** Prints what its interceptor and observers saw of a search. */
  public static void main(String[] args) {
    List<Object> seen = new ArrayList<>();
    OkHttpClient http = new OkHttpClient.Builder().addInterceptor(chain -> {
      seen.add(OkHttpTransport.methodOf(chain.request()));
      return chain.proceed(chain.request());
    }).build();
    Client client = Client.builder().session("AAAA").transport(new OkHttpTransport(http))
        .observer(attempt -> seen.add("first")).observer(attempt -> seen.add("second")).build();
    for (Order order : client.order().searchAll()) {
      seen.add(order.getStatus().getValue() + " " + order.getPlacedAt());
    }
    System.out.println(seen);
    http.connectionPool().evictAll();
  }
}
