import com.ropgen.sdk.Client;
import com.ropgen.sdk.rop.AppCredentials;
import com.ropgen.sdk.rop.ClientBuilder;
import com.ropgen.sdk.rop.Format;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** Keeps one client for each set of settings. */
final class Clients {
  /** How often a session provider has been called. */
  static final AtomicInteger ASKED = new AtomicInteger();
  private static final OkHttpClient LOGONS =
      new OkHttpClient.Builder().readTimeout(Duration.ofMinutes(2)).retryOnConnectionFailure(false).build();

  private final Map<Map<String, Object>, Client> bySettings = new HashMap<>();

  synchronized Client get(Map<String, Object> settings) {
    return bySettings.computeIfAbsent(settings, Clients::build);
  }

  private static Client build(Map<String, Object> settings) {
    ClientBuilder<Client> builder = Client.builder()
        .url((String) settings.get("url"))
        .session((String) settings.get("session"))
        .observer(Job::observe);
    if (settings.get("tenantsAt") == null) {
      builder.executor(Job::startAsyncCall);
    } else {
      // These clients run async calls on the SDK's own threads, at the price of the count of attempts.
      builder.credentialsProvider(() -> AppCredentials.of(Job.TENANT.get(), "secret-of-" + Job.TENANT.get()));
      if (settings.get("session") == null) {
        builder.sessionProviderByAppKey(appKey -> logOn((String) settings.get("tenantsAt"), appKey));
      }
    }
    if (settings.get("tenantsAt") == null && (settings.get("appKey") != null || settings.get("secret") != null)) {
      builder.credentials((String) settings.get("appKey"), (String) settings.get("secret"));
    }
    if (settings.get("platformKey") != null) {
      builder.platformKey((String) settings.get("platformKey"));
    }
    if (settings.get("format") != null) {
      builder.format(Format.valueOf(((String) settings.get("format")).toUpperCase(Locale.ROOT)));
    }
    if (settings.get("retries") != null) {
      builder.retries(((Number) settings.get("retries")).intValue());
    }
    if (settings.get("timeoutMs") != null) {
      builder.timeout(Duration.ofMillis(((Number) settings.get("timeoutMs")).longValue()));
    }
    if (settings.get("maxReplyBytes") != null) {
      builder.maxReplyBytes(((Number) settings.get("maxReplyBytes")).longValue());
    }
    if (settings.get("checks") != null) {
      builder.checks((Boolean) settings.get("checks"));
    }
    if (settings.get("locale") != null) {
      builder.locale((String) settings.get("locale"));
    }
    Json.object(settings.get("headers")).forEach((name, value) -> builder.header(name, (String) value));
    Map<String, Object> provided = Json.object(settings.get("credentialsFrom"));
    if (settings.get("credentialsFrom") != null) {
      builder.credentialsProvider(
          () -> AppCredentials.of((String) provided.get("appKey"), (String) provided.get("secret")));
    }
    if (settings.get("sessionsFrom") != null) {
      Iterator<?> sessions = Json.array(settings.get("sessionsFrom")).iterator();
      builder.sessionProvider(() -> nextSession(sessions));
    }
    return builder.build();
  }

  private static String logOn(String url, String appKey) throws IOException {
    ASKED.incrementAndGet();
    Request request = new Request.Builder()
        .url(HttpUrl.get(url).newBuilder().addQueryParameter("appKey", appKey).build())
        .header("Connection", "close").build();
    try (Response response = LOGONS.newCall(request).execute()) {
      String body = response.body().string();
      if (response.code() != 200) {
        throw new IOException(body);
      }
      return body;
    }
  }

  private static String nextSession(Iterator<?> sessions) throws IOException, InterruptedException {
    ASKED.incrementAndGet();
    Thread.sleep(100);
    if (!sessions.hasNext()) {
      throw new IOException("no more sessions");
    }
    return (String) sessions.next();
  }
}
