import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.security.KeyFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Calls the Java signers; see README.md. */
public final class Main {
  /** Answers each line. */
  public static void main(String[] args) throws Exception {
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in, "UTF-8"));
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      List<String> fields = new ArrayList<>();
      for (String field : line.split(" ", -1)) {
        fields.add(URLDecoder.decode(field, "UTF-8"));
      }
      StringJoiner answer = new StringJoiner(" ");
      for (Object field : sign(fields)) {
        answer.add(field == null ? "" : URLEncoder.encode((String) field, "UTF-8"));
      }
      System.out.println(answer);
    }
  }

  private static List<Object> sign(List<String> fields) throws Exception {
    Class<?> signer = Class.forName(fields.get(0) + ".SignedRequest");
    Method method = Arrays.stream(signer.getMethods()).filter(m -> m.getName().equals("signRequest")).findAny().get();
    Object secret = fields.get(3);
    if (method.getParameterTypes()[2] != String.class) {
      byte[] key = Base64.getMimeDecoder().decode(fields.get(3).replaceAll("-----.*-----", ""));
      secret = KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(key));
    }
    Map<String, String> params = new HashMap<>();
    for (int i = 7; i < fields.size(); i += 2) {
      params.put(fields.get(i), fields.get(i + 1));
    }
    fields.replaceAll(field -> field.isEmpty() ? null : field);
    try {
      Object request =
          method.invoke(null, fields.get(1), fields.get(2), secret, fields.get(4), params, fields.get(5), fields.get(6));
      List<Object> answer = new ArrayList<>();
      for (String name : Arrays.asList("verb", "url", "contentType", "body")) {
        answer.add(signer.getField(name).get(request));
      }
      return answer;
    } catch (InvocationTargetException e) {
      return Arrays.asList("error", e.getCause().toString());
    }
  }
}
