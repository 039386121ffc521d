import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** The Java driver: answers each line of standard input, as conformance/README.md describes. */
public final class Main {
  private Main() {}

  /** Runs until the input ends. */
  public static void main(String[] args) throws Exception {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    Clients clients = new Clients();
    try {
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        Map<String, Object> answer = new LinkedHashMap<>(answer(Json.object(Json.parse(line)), clients));
        answer.put("asked", Clients.ASKED.getAndSet(0));
        Json.write(answer, System.out);
        System.out.write('\n');
        System.out.flush();
      }
    } finally {
      Job.shutDown();
    }
  }

  /** Goes by reflection, since the class is left out for an SDK that has no events. */
  @SuppressWarnings("unchecked")
  private static Function<Map<String, Object>, Map<String, ?>> notifications() throws ReflectiveOperationException {
    Object notifications = Class.forName("Notifications").getDeclaredConstructor().newInstance();
    return (Function<Map<String, Object>, Map<String, ?>>) notifications;
  }

  private static Map<String, ?> answer(Map<String, Object> command, Clients clients) throws Exception {
    if (command.get("parse") != null) {
      return notifications().apply(Json.object(command.get("parse")));
    }
    int parallel = ((Number) command.getOrDefault("parallel", 0)).intValue();
    List<?> commands = parallel > 0 ? Collections.nCopies(parallel, command) : Json.array(command.get("together"));
    if (commands.isEmpty()) {
      return new Job(command).answer(clients);
    }
    List<FutureTask<Object>> calls = new ArrayList<>();
    for (Object each : commands) {
      Map<String, Object> own = new LinkedHashMap<>(Json.object(each));
      own.put("client", command.get("client"));
      FutureTask<Object> call = new FutureTask<>(() -> {
        Thread.sleep(((Number) own.getOrDefault("delayMs", 0)).longValue());
        return new Job(own).answer(clients);
      });
      calls.add(call);
      new Thread(call).start();
    }
    List<Object> answers = new ArrayList<>();
    for (FutureTask<Object> call : calls) {
      answers.add(call.get());
    }
    return Collections.singletonMap("answers", answers);
  }
}
