import com.example.sample.Client;
import com.example.sample.Order;
import com.example.sample.OrderSearchRequest;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.gson.Gson;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestTemplate;

/** A Spring Boot application that passes a search on to the gateway. */
@EnableAutoConfiguration
@RestController
public class Main {
  private final Client client = Client.builder().sessionProvider(() -> "AAAA").logging().build();

  /** Takes a model and answers with models. */
  @PostMapping("/orders")
  public List<Order> orders(@RequestBody OrderSearchRequest request) {
    return client.order().searchAll(request).stream().collect(Collectors.toList());
  }

  /** Answers with a model inside one of the application's own. */
  @PostMapping("/orders/summary")
  public Summary summary(@RequestBody List<Order> orders) {
    Summary summary = new Summary();
    summary.order = orders.get(0);
    return summary;
  }

  /** Starts, calls itself with a good and a bad request, and prints the answers. */
  public static void main(String[] args) {
    try (ConfigurableApplicationContext app =
        SpringApplication.run(Main.class, "--server.address=127.0.0.1", "--server.port=0")) {
      String url = "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port") + "/orders";
      String answer = post(url, "{\"pageSize\":7,\"newer\":true}");
      System.out.println("Jackson: " + answer);
      System.out.println("Gson: " + new Gson().toJson(new Gson().fromJson(answer, Order[].class)));
      System.out.println("Unwrapped: " + post(url + "/summary", answer));
      try {
        post(url, "{\"pageSize\":7.5}");
      } catch (HttpClientErrorException e) {
        System.out.println("Refused: " + e.getStatusCode().value());
      }
    }
    // Boot 1.5 leaves a thread of Tomcat's behind.
    System.exit(0);
  }

  private static String post(String url, String json) {
    HttpHeaders headers = new HttpHeaders();
    headers.setContentType(MediaType.APPLICATION_JSON);
    return new RestTemplate().postForObject(url, new HttpEntity<>(json, headers), String.class);
  }

  /** An order without its id. */
  public static final class Summary {
    @JsonUnwrapped
    @JsonIgnoreProperties("orderId")
    public Order order;
    public String tenant = "north";
  }
}
