import com.ropgen.sdk.rop.Download;
import com.ropgen.sdk.rop.ErrorCodes;
import com.ropgen.sdk.rop.GatewayException;
import com.ropgen.sdk.rop.OpenEnum;
import com.ropgen.sdk.rop.RefusedException;
import com.ropgen.sdk.rop.RopException;
import com.ropgen.sdk.rop.SubError;
import com.ropgen.sdk.rop.TransportException;
import com.ropgen.sdk.rop.UnreadableReplyException;
import com.ropgen.sdk.rop.WireObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Describes the SDK's results and failures to the harness. */
final class Outcomes {
  private static final Map<Class<?>, String> SCALAR_KINDS = new HashMap<>();

  static {
    SCALAR_KINDS.put(String.class, "string");
    SCALAR_KINDS.put(Integer.class, "int32");
    SCALAR_KINDS.put(Long.class, "int64");
    SCALAR_KINDS.put(Double.class, "double");
    SCALAR_KINDS.put(BigDecimal.class, "decimal number");
    SCALAR_KINDS.put(LocalDate.class, "date");
  }

  private Outcomes() {}

  /** Gives a value under the kinds that its class stands for. */
  static Object result(Object value) throws IOException, ReflectiveOperationException {
    if (value == null) {
      return null;
    }
    if (value instanceof WireObject) {
      return Collections.singletonMap("object", fields(value));
    }
    if (value instanceof List) {
      List<Object> items = new ArrayList<>();
      for (Object item : Json.array(value)) {
        items.add(result(item));
      }
      return Collections.singletonMap("list", items);
    }
    if (value instanceof Map) {
      Map<String, Object> entries = new LinkedHashMap<>();
      for (Map.Entry<String, Object> entry : Json.object(value).entrySet()) {
        entries.put(entry.getKey(), result(entry.getValue()));
      }
      return Collections.singletonMap("map", entries);
    }
    return scalar(value instanceof Download ? content((Download) value) : value);
  }

  private static Map<String, Object> scalar(Object value) {
    if (value instanceof Boolean) {
      return Collections.singletonMap("bool", value);
    }
    if (value instanceof OffsetDateTime) {
      String text = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format((OffsetDateTime) value);
      return Collections.singletonMap("datetime", text);
    }
    if (value instanceof byte[]) {
      return Collections.singletonMap("bytes", Base64.getEncoder().encodeToString((byte[]) value));
    }
    if (value instanceof OpenEnum) {
      Object base = ((OpenEnum<?>) value).getValue();
      return Collections.singletonMap("enum-" + SCALAR_KINDS.get(base.getClass()), base.toString());
    }
    return Collections.singletonMap(SCALAR_KINDS.getOrDefault(value.getClass(), "other"), value.toString());
  }

  private static Map<String, Object> fields(Object object) throws IOException, ReflectiveOperationException {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (Method getter : object.getClass().getDeclaredMethods()) {
      String name = getter.getName();
      if (name.startsWith("get") && Modifier.isPublic(getter.getModifiers())) {
        fields.put(Character.toLowerCase(name.charAt(3)) + name.substring(4), result(getter.invoke(object)));
      }
    }
    return fields;
  }

  private static byte[] content(Download download) throws IOException {
    try (InputStream in = download) {
      ByteArrayOutputStream content = new ByteArrayOutputStream();
      byte[] buffer = new byte[8192];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        content.write(buffer, 0, count);
      }
      return content.toByteArray();
    }
  }

  static Map<String, Object> failure(Throwable thrown) {
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    // Reflection, futures and a download's stream each wrap the SDK's own exception.
    Throwable failure = thrown;
    while (!(failure instanceof RopException || failure instanceof CancellationException)
        && failure.getCause() != null) {
      failure = failure.getCause();
    }
    Map<String, Object> error = new LinkedHashMap<>();
    error.put("kind", kind(failure));
    error.put("text", text.toString());
    if (failure instanceof RopException) {
      error.put("rateLimited", ((RopException) failure).isRateLimited());
      error.put("retryAfterMs", ((RopException) failure).getRetryAfter().toMillis());
    }
    if (failure instanceof UnreadableReplyException) {
      error.put("status", ((UnreadableReplyException) failure).getStatus());
    }
    if (failure instanceof GatewayException) {
      addGatewayParts((GatewayException) failure, error);
    }
    return error;
  }

  private static String kind(Throwable failure) {
    if (failure instanceof RefusedException) {
      return "refused";
    }
    if (failure instanceof TransportException) {
      return "transport";
    }
    if (failure instanceof UnreadableReplyException) {
      return "unreadable";
    }
    if (failure instanceof GatewayException) {
      return "gateway";
    }
    return failure instanceof CancellationException ? "cancelled" : "other";
  }

  private static String constant(String code) {
    switch (code) {
      case ErrorCodes.INVALID_SESSION:
        return "InvalidSession";
      case ErrorCodes.MISSING_METHOD:
        return "MissingMethod";
      case ErrorCodes.OVERLOADED:
        return "Overloaded";
      default:
        return "";
    }
  }

  private static void addGatewayParts(GatewayException failure, Map<String, Object> error) {
    List<Object> subErrors = new ArrayList<>();
    for (SubError subError : failure.getSubErrors()) {
      Map<String, Object> parts = new LinkedHashMap<>();
      parts.put("code", subError.getCode());
      parts.put("message", subError.getMessage());
      subErrors.add(parts);
    }
    error.put("code", failure.getCode());
    error.put("constant", constant(failure.getCode()));
    error.put("message", failure.getGatewayMessage());
    error.put("solution", failure.getSolution());
    error.put("requestId", failure.getRequestId());
    error.put("subErrors", subErrors);
    error.put("body", failure.getBody());
  }
}
