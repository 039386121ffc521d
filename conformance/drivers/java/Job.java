import com.ropgen.sdk.Client;
import com.ropgen.sdk.rop.Attempt;
import com.ropgen.sdk.rop.AutoPager;
import com.ropgen.sdk.rop.CallOptions;
import com.ropgen.sdk.rop.Cancellation;
import com.ropgen.sdk.rop.Download;
import com.ropgen.sdk.rop.RawReply;
import com.ropgen.sdk.rop.RawRequest;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** One call through the SDK, and what was seen of it. */
final class Job {
  static final ThreadLocal<String> TENANT = new ThreadLocal<>();

  /** Tells a shared client's observer whose attempt it sees. An async call's thread inherits it. */
  private static final ThreadLocal<Job> CURRENT = new InheritableThreadLocal<>();
  private static final ScheduledExecutorService CANCELLER = Executors.newSingleThreadScheduledExecutor();

  private final Map<String, Object> command;
  private final Map<String, Object> options;
  private final List<Attempt> attempts = new CopyOnWriteArrayList<>();
  private final StringBuilder printed = new StringBuilder();
  private final List<Object> items = new ArrayList<>();
  private volatile RawReply reply;
  private CompletableFuture<Void> asyncCall = CompletableFuture.completedFuture(null);

  Job(Map<String, Object> command) {
    this.command = command;
    options = Json.object(command.get("options"));
  }

  static void observe(Attempt attempt) {
    CURRENT.get().attempts.add(attempt);
  }

  static void startAsyncCall(Runnable call) {
    CURRENT.get().asyncCall = CompletableFuture.runAsync(call, task -> new Thread(task).start());
  }

  static void shutDown() {
    CANCELLER.shutdownNow();
  }

  Map<String, Object> answer(Clients clients) throws IOException, ReflectiveOperationException {
    CURRENT.set(this);
    TENANT.set((String) command.get("tenant"));
    Map<String, Object> answer = new LinkedHashMap<>();
    try {
      Object result = call(clients.get(Json.object(command.get("client"))));
      if (is("viaJSON")) {
        answer.put("json", Copies.json(result));
        result = Copies.throughEveryForm(result);
      }
      answer.put("result", Outcomes.result(result));
      if (!(result instanceof Download)) {
        answer.put("rawBody", new String(reply.getBody(), StandardCharsets.UTF_8));
      }
    } catch (IOException | ReflectiveOperationException | RuntimeException e) {
      answer.put("error", Outcomes.failure(e));
      if (is("all")) {
        answer.put("items", Outcomes.result(items));
      }
    }
    // A cancelled future is done at once, but the call behind it must end too.
    asyncCall.join();
    answer.put("attempts", attempts.size());
    answer.put("printed", printed.append(attempts).toString());
    return answer;
  }

  private Object call(Client client) throws IOException, ReflectiveOperationException {
    boolean raw = command.get("raw") != null;
    // A paging twin has no second form.
    boolean async = is("async") && !is("all");
    Object target = raw ? client : Client.class.getMethod((String) command.get("group")).invoke(client);
    Object request = raw ? rawRequest(Json.object(command.get("raw"))) : Arguments.make(command.get("request"));
    if (is("viaJSON")) {
      request = Copies.throughEveryForm(request);
    }
    String name = (raw ? "call" : command.get("method")) + (async ? "Async" : "");
    Method method = target.getClass().getMethod(name, request.getClass(), CallOptions.class);
    Cancellation cancellation = new Cancellation();
    CallOptions callOptions = callOptions().cancellation(async ? null : cancellation).build();
    printed.append(client).append(request).append(callOptions);
    if (!async) {
      cancelLater(cancellation::cancel);
      Object result = method.invoke(target, request, callOptions);
      return is("all") ? take((AutoPager<?>) result) : result;
    }
    CompletableFuture<?> future = (CompletableFuture<?>) method.invoke(target, request, callOptions);
    cancelLater(() -> future.cancel(true));
    return future.join();
  }

  private boolean is(String key) {
    return Boolean.TRUE.equals(command.get(key));
  }

  private List<?> take(AutoPager<?> pager) {
    long most = ((Number) command.getOrDefault("take", 0)).longValue();
    pager.stream().limit(most > 0 ? most : Long.MAX_VALUE).forEach(items::add);
    return items;
  }

  private void cancelLater(Runnable cancel) {
    if (options.get("cancelAfterMs") != null) {
      CANCELLER.schedule(cancel, ((Number) options.get("cancelAfterMs")).longValue(), TimeUnit.MILLISECONDS);
    }
  }

  private CallOptions.Builder callOptions() {
    CallOptions.Builder builder = CallOptions.builder()
        .session((String) options.get("session"))
        .locale((String) options.get("locale"))
        .onReply(received -> reply = received);
    if (options.get("timeoutMs") != null) {
      builder.timeout(Duration.ofMillis(((Number) options.get("timeoutMs")).longValue()));
    }
    if (options.get("appKey") != null || options.get("secret") != null) {
      builder.credentials((String) options.get("appKey"), (String) options.get("secret"));
    }
    if (options.get("retries") != null) {
      builder.retries(((Number) options.get("retries")).intValue());
    }
    Json.object(options.get("headers")).forEach((name, value) -> builder.header(name, (String) value));
    Json.object(options.get("extra")).forEach((name, value) -> builder.extraParam(name, (String) value));
    return builder;
  }

  private static RawRequest rawRequest(Map<String, Object> raw) {
    String method = (String) raw.get("method");
    RawRequest.Builder builder = "GET".equals(raw.get("verb")) ? RawRequest.get(method) : RawRequest.post(method);
    Json.object(raw.get("params")).forEach(builder::param);
    Json.array(raw.get("unsigned")).forEach(name -> builder.unsigned((String) name));
    return builder.version((String) raw.get("version")).build();
  }
}
