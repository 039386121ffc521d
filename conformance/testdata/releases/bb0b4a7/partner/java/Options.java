import static java.util.Collections.singletonMap;

import com.example.sample.Client;
import com.example.sample.Sex;
import com.example.sample.User;
import com.example.sample.UserGetRequest;
import com.example.sample.UserUploadPhotoRequest;
import com.example.sample.rop.CallOptions;
import com.example.sample.rop.Cancellation;
import com.example.sample.rop.ClientBuilder;
import com.example.sample.rop.Digest;
import com.example.sample.rop.Format;
import com.example.sample.rop.GatewayProfile;
import com.example.sample.rop.GatewayProfile.Role;
import com.example.sample.rop.OkHttpTransport;
import com.example.sample.rop.RawReply;
import com.example.sample.rop.RawRequest;
import com.example.sample.rop.RopClient;
import com.example.sample.rop.TransportException;
import com.example.sample.rop.Upload;
import java.math.BigDecimal;
import java.nio.file.Paths;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import okhttp3.OkHttpClient;

/** Each option of a client and of a call, raw calls, and profiles. */
@SuppressWarnings("deprecation")
final class Options extends Expect {
  private static final Object PONG = singletonMap("pong", "yes");
  private static final RawRequest PING = RawRequest.post("shop.ping").build();
  private static final CallOptions NONE = CallOptions.none();

  private Options() {}

  static void ofAClient() {
    AtomicInteger requests = new AtomicInteger();
    AtomicInteger tasks = new AtomicInteger();
    OkHttpClient http = new OkHttpClient.Builder().addInterceptor(chain -> {
      requests.incrementAndGet();
      return chain.proceed(chain.request());
    }).build();
    ClientBuilder<Client> builder = Client.builder()
        .url(System.getenv("ROP_URL")).credentials("000002", "abcdef").session("BBBB").format(Format.XML).locale("en")
        .timeout(Duration.ofMinutes(1)).retries(0).maxReplyBytes(1000L).checks(true)
        .transport(new OkHttpTransport(http))
        .executor(task -> {
          tasks.incrementAndGet();
          new Thread(task).start();
        });
    try (Client client = builder.build()) {
      User user = client.user().getAsync(UserGetRequest.builder().userId("1002").build()).join();
      same(user, User.builder().userId("1002").sex(Sex.of(7)).build());
      same(list(requests.get(), tasks.get() > 0), list(1, true));
    }
    http.connectionPool().evictAll();

    try (Client client = Client.fromEnv()) {
      same(client.stock().levels(CallOptions.ofSession("AAAA")), singletonMap("tea", 2));
    }
  }

  static void ownTransport() {
    UrlTransport transport = new UrlTransport();
    try (Client client = Client.builder().session("AAAA").retries(0).transport(transport).build()) {
      same(client.stock().levels(), singletonMap("tea", 2));
      Upload photo = Upload.of(Paths.get("photo.png"));
      same(client.user().uploadPhoto(UserUploadPhotoRequest.builder().userId("1001").photo(photo).build()),
          Models.STORED);
      transport.unplugged = true;
      same(raises(TransportException.class, () -> client.stock().total()).mayHaveRun(), false);
    }
  }

  static void ofACall(Client client) {
    List<RawReply> replies = new ArrayList<>();
    CallOptions.Builder options = CallOptions.builder().session("BBBB").locale("en").timeout(Duration.ofMinutes(1))
        .extraParam("channel", "web").onReply(replies::add).cancellation(new Cancellation());
    same(client.stock().total(options.build()), 3L);
    same(list(replies.size(), replies.get(0).getStatus(), replies.get(0).getHeaders().get("x-trace")),
        list(1, 200, list("abc")));
    same(replies.get(0).getBody(), utf8("3"));
  }

  static void rawCalls(Client client) {
    RawRequest.Builder second = RawRequest.post("shop.ping").version("2.0").param("id", 7).param("note", "hello");
    for (RawRequest ping : Arrays.asList(second.unsigned("note").build(), RawRequest.get("shop.ping").build())) {
      all(PONG, client.call(ping), client.call(ping, NONE),
          client.callAsync(ping).join(), client.callAsync(ping, NONE).join());
    }
    Upload photo = Upload.of(Paths.get("photo.png"));
    Object stored =
        client.call(RawRequest.post("user.upload.photo").param("userId", "1001").param("photo", photo).build());
    same(((Map<?, ?>) stored).get("length"), new BigDecimal(3));
  }

  static void profiles() {
    try (RopClient client = RopClient.builder(GatewayProfile.rop().signed(false).build()).session("AAAA").build()) {
      same(client.call(PING, NONE), PONG);
    }
    try (RopClient client = RopClient.builder(GatewayProfile.top().build()).build()) {
      same(client.callAsync(PING, NONE).join(), PONG);
    }
    GatewayProfile.Builder own = GatewayProfile.rop()
        .param(Role.APP_KEY, "key").param(Role.METHOD, "do").param(Role.VERSION, "ver").param(Role.FORMAT, "as")
        .param(Role.LOCALE, "lang").param(Role.SESSION, "token").param(Role.SIGN, "mac")
        .param(Role.TIMESTAMP, "at").param(Role.SIGN_METHOD, "hash")
        .version("3.0").format(Format.JSON).locale("en").digest(Digest.MD5).signMethod("md5")
        .timestamp(GatewayProfile.UNIX_MILLIS).dateFormat("yyyyMMddHHmmss").zone(ZoneOffset.ofHours(1))
        .systemInQuery(true).omitBlank(true).nestedAsJson(true).multipartFiles(true).enveloped(true);
    try (RopClient client = RopClient.builder(own.build()).session("AAAA").build()) {
      same(client.call(RawRequest.post("shop.ping").param("blank", " ").build(), NONE), PONG);
    }
    same(EnumSet.of(Digest.SHA1, Digest.MD5, Digest.SHA256, Digest.HMAC_MD5, Digest.HMAC_SHA256).size(), 5);
    same(GatewayProfile.UNIX_SECONDS, "unix");
  }
}
