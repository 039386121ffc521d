import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.ropgen.sdk.Address;
import com.ropgen.sdk.AutoPager;
import com.ropgen.sdk.Client;
import com.ropgen.sdk.Colour;
import com.ropgen.sdk.WireValue;
import com.ropgen.sdk.rop.CallOptions;
import com.ropgen.sdk.rop.Upload;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.concurrent.Callable;

/** Uses an SDK whose spec has the runtime's own names, and wire names that no Java field can have. */
@SuppressWarnings("deprecation")
public final class Main {
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final Gson GSON = new Gson();

  private Main() {}

  /** Prints the JSON, whether each copy is equal, and what bad JSON gives. */
  public static void main(String[] args) throws Exception {
    WireValue value = WireValue.builder()
        .address(Address.builder().city("a").build()).class_("b").pageSize(1).values("c").wireType("d").hold("e")
        .colour(Colour.RED).free(Collections.singletonMap("k", Arrays.asList(1, 0.5, null, Long.MAX_VALUE)))
        .build();
    String json = JACKSON.writeValueAsString(value);
    System.out.println(json + " " + json.equals(GSON.toJson(value)));
    System.out.println(survives(value) + " " + (serialised(value).getColour() == Colour.RED));
    System.out.println(survives(com.ropgen.sdk.WithOptionsPutRequest.builder()
        .file(Upload.of(new byte[] {1, 2}).withName("a.png")).build()));
    for (String bad : Arrays.asList("{\"days\":[\"soon\"]}", "{\"days\":{}}")) {
      printFailure(() -> JACKSON.readValue(bad, WireValue.class));
      printFailure(() -> GSON.fromJson(bad, WireValue.class));
    }
    printFailure(() -> JACKSON.readValue("{\"Address\":{\"town\":1}}", WireValue.class));
    try (Client client = Client.fromEnv()) {
      for (AutoPager item : client.withOptions(CallOptions.none()).withOptions().searchAll2()) {
        System.out.println(item);
      }
      client.withOptions().searchAll();
    }
  }

  private static boolean survives(Object model) throws Exception {
    return model.equals(JACKSON.readValue(GSON.toJson(model), model.getClass()))
        && model.equals(GSON.fromJson(JACKSON.writeValueAsString(model), model.getClass()))
        && model.equals(JACKSON.convertValue(JACKSON.valueToTree(model), model.getClass()))
        && model.equals(serialised(model));
  }

  @SuppressWarnings("unchecked")
  private static <T> T serialised(T model) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(model);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  private static void printFailure(Callable<?> reading) {
    try {
      System.out.println("read " + reading.call());
    } catch (Exception e) {
      System.out.println(e.getMessage().split("\n")[0]);
    }
  }
}
