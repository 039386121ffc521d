import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import okhttp3.FormBody;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;

/** The call as a partner with no SDK would write it, on OkHttp and Jackson. */
final class ByHand {
  private static final char[] HEX = "0123456789ABCDEF".toCharArray();
  private static final String PACK = "360buy_param_json";
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss").withZone(ZoneOffset.ofHours(8));

  private final OkHttpClient http = new OkHttpClient();
  private final JsonFactory json = new JsonFactory();
  private final HttpUrl url = HttpUrl.get(System.getenv("ROP_URL"));
  private final String appKey = System.getenv("ROP_APP_KEY");
  private final String secret = System.getenv("ROP_APP_SECRET");

  int searchRop() throws IOException {
    Map<String, String> params = new TreeMap<>();
    params.put("appKey", appKey);
    params.put("method", "item.search");
    params.put("v", "1.0");
    params.put("format", "json");
    params.put("locale", "zh_CN");
    params.put("keyword", "green tea");
    params.put("page", Integer.toString(1));
    params.put("pageSize", Integer.toString(20));
    params.put("inStock", Boolean.toString(true));
    params.put("shop", "west lake");
    FormBody.Builder form = new FormBody.Builder().add("sign", sign("SHA-1", params));
    params.forEach(form::add);
    try (Response response = http.newCall(new Request.Builder().url(url).post(form.build()).build()).execute();
        JsonParser parser = json.createParser(response.body().bytes())) {
      return readPage(parser).items.size();
    }
  }

  int searchJd() throws IOException {
    Map<String, String> params = new TreeMap<>();
    params.put("app_key", appKey);
    params.put("method", "item.search");
    params.put("v", "2.0");
    params.put("timestamp", TIMESTAMP.format(Instant.now()));
    params.put(PACK, pack());
    HttpUrl.Builder address = url.newBuilder().addQueryParameter("sign", sign("MD5", params));
    FormBody form = new FormBody.Builder().add(PACK, params.remove(PACK)).build();
    params.forEach(address::addQueryParameter);
    try (Response response = http.newCall(new Request.Builder().url(address.build()).post(form).build()).execute();
        JsonParser parser = json.createParser(response.body().bytes())) {
      parser.nextToken();
      if (!"item_search_responce".equals(parser.nextFieldName())) {
        throw new IOException("the call failed");
      }
      return readPage(parser).items.size();
    }
  }

  private String pack() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = json.createGenerator(text)) {
      out.writeStartObject();
      out.writeStringField("keyword", "green tea");
      out.writeNumberField("page", 1);
      out.writeNumberField("pageSize", 20);
      out.writeBooleanField("inStock", true);
      out.writeStringField("shop", "west lake");
      out.writeEndObject();
    }
    return text.toString();
  }

  private String sign(String digest, Map<String, String> sorted) throws IOException {
    StringBuilder text = new StringBuilder(secret);
    sorted.forEach((name, value) -> text.append(name).append(value));
    byte[] bytes = text.append(secret).toString().getBytes(StandardCharsets.UTF_8);
    StringBuilder hex = new StringBuilder();
    try {
      for (byte octet : MessageDigest.getInstance(digest).digest(bytes)) {
        hex.append(HEX[octet >> 4 & 15]).append(HEX[octet & 15]);
      }
    } catch (GeneralSecurityException e) {
      throw new IOException(e);
    }
    return hex.toString();
  }

  private static Page readPage(JsonParser parser) throws IOException {
    Page page = new Page();
    parser.nextToken();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      if (name.equals("total")) {
        page.total = parser.getLongValue();
      } else if (name.equals("items")) {
        while (parser.nextToken() == JsonToken.START_OBJECT) {
          page.items.add(readItem(parser));
        }
      } else {
        parser.skipChildren();
      }
    }
    return page;
  }

  private static Item readItem(JsonParser parser) throws IOException {
    Item item = new Item();
    for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
      parser.nextToken();
      switch (name) {
        case "id":
          item.id = parser.getLongValue();
          break;
        case "title":
          item.title = parser.getText();
          break;
        case "price":
          item.price = parser.getDoubleValue();
          break;
        case "onSale":
          item.onSale = parser.getBooleanValue();
          break;
        default:
          parser.skipChildren();
      }
    }
    return item;
  }

  private static final class Page {
    private final List<Item> items = new ArrayList<>();
    private long total;
  }

  private static final class Item {
    private long id;
    private String title;
    private double price;
    private boolean onSale;
  }
}
