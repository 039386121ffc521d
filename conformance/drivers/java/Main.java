import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;

/** The Java driver: answers each line of standard input, as conformance/README.md describes. */
public final class Main {
  private Main() {}

  /** Runs until the input ends. */
  public static void main(String[] args) throws IOException {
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

  private static Map<String, ?> answer(Map<String, Object> command, Clients clients) {
    int parallel = ((Number) command.getOrDefault("parallel", 0)).intValue();
    if (parallel == 0) {
      return new Job(command).answer(clients);
    }
    List<CompletableFuture<Object>> calls = new ArrayList<>();
    for (int i = 0; i < parallel; i++) {
      Job job = new Job(command);
      calls.add(CompletableFuture.supplyAsync(() -> job.answer(clients), task -> new Thread(task).start()));
    }
    List<Object> answers = calls.stream().map(CompletableFuture::join).collect(Collectors.toList());
    return Collections.singletonMap("answers", answers);
  }
}
