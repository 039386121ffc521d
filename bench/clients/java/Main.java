import com.ropgen.sdk.Client;
import com.ropgen.sdk.FileGetRequest;
import com.ropgen.sdk.FilePutRequest;
import com.ropgen.sdk.ItemSearchRequest;
import com.ropgen.sdk.rop.Download;
import com.ropgen.sdk.rop.Upload;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;

/** The Java benchmark client, as bench/README.md describes. */
public final class Main {
  private Main() {}

  /** Takes a command and its argument. */
  public static void main(String[] args) throws IOException, InterruptedException {
    String argument = args[1];
    try (Client client = Client.fromEnv()) {
      switch (args[0]) {
        case "calls":
          ByHand byHand = new ByHand();
          takeOrders(() -> search(client), argument.equals("jd") ? byHand::searchJd : byHand::searchRop);
          break;
        case "upload":
          client.file().put(FilePutRequest.builder().file(Upload.of(Paths.get(argument)).withType("bin")).build());
          System.out.println(Files.size(Paths.get(argument)));
          break;
        case "download":
          FileGetRequest request = FileGetRequest.builder().size(Long.parseLong(argument)).build();
          System.out.println(drain(client.file().get(request)));
          break;
        default:
          throw new IllegalArgumentException("unknown command " + args[0]);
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

  private static void takeOrders(Search sdk, Search byHand) throws IOException, InterruptedException {
    BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = orders.readLine(); line != null; line = orders.readLine()) {
      String[] order = line.split(" ");
      timeSlice(order[0].equals("sdk") ? sdk : byHand, Long.parseLong(order[1]), Long.parseLong(order[2]));
    }
  }

  private static void timeSlice(Search search, long millis, long pause) throws IOException, InterruptedException {
    long end = System.nanoTime() + millis * 1_000_000;
    long calls = 0;
    long spent = 0;
    do {
      if (pause > 0) {
        Thread.sleep(pause);
      }
      long start = System.nanoTime();
      if (search.countItems() != 3) {
        throw new IllegalStateException("the reply doesn't have three items");
      }
      spent += System.nanoTime() - start;
      calls++;
    } while (System.nanoTime() - end < 0);
    System.out.println(calls + " " + spent);
  }

  private interface Search {
    int countItems() throws IOException;
  }
}
