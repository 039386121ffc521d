import com.ropgen.sdk.Client;
import com.ropgen.sdk.FileGetRequest;
import com.ropgen.sdk.FilePutRequest;
import com.ropgen.sdk.ItemSearchRequest;
import com.ropgen.sdk.rop.Download;
import com.ropgen.sdk.rop.Upload;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Paths;

/** The Java benchmark client, as bench/README.md describes. */
public final class Main {
  /** The JVM takes about this long to compile the hot path. */
  private static final double WARM_UP_SECONDS = 6;

  private Main() {}

  /** Takes a command and its argument, and prints one number. */
  public static void main(String[] args) throws IOException {
    System.out.println(args[0].equals("hand") ? rate(new ByHand()::search, args[1]) : withSdk(args[0], args[1]));
  }

  private static long withSdk(String command, String argument) throws IOException {
    try (Client client = Client.fromEnv()) {
      switch (command) {
        case "sdk":
          return rate(() -> search(client), argument);
        case "upload":
          client.file().put(FilePutRequest.builder().file(Upload.of(Paths.get(argument)).withType("bin")).build());
          return Files.size(Paths.get(argument));
        case "download":
          return drain(client.file().get(FileGetRequest.builder().size(Long.parseLong(argument)).build()));
        default:
          throw new IllegalArgumentException("unknown command " + command);
      }
    }
  }

  private static int search(Client client) {
    ItemSearchRequest request =
        ItemSearchRequest.builder().keyword("green tea").page(1).pageSize(20).inStock(true).shop("west lake").build();
    return client.item().search(request).getItems().size();
  }

  private static long drain(Download download) throws IOException {
    try (InputStream in = download) {
      byte[] buffer = new byte[64 * 1024];
      long total = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        total += count;
      }
      return total;
    }
  }

  private static long rate(Search search, String seconds) throws IOException {
    double measured = Double.parseDouble(seconds);
    callsPerSecond(search, Math.min(WARM_UP_SECONDS, 5 * measured));
    return callsPerSecond(search, measured);
  }

  private static long callsPerSecond(Search search, double seconds) throws IOException {
    long start = System.nanoTime();
    long calls = 0;
    double elapsed;
    do {
      if (search.countItems() != 3) {
        throw new IllegalStateException("the reply doesn't have three items");
      }
      calls++;
      elapsed = (System.nanoTime() - start) / 1e9;
    } while (elapsed < seconds);
    return Math.round(calls / elapsed);
  }

  private interface Search {
    int countItems() throws IOException;
  }
}
