package com.ropgen.sdk.rop;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.function.Supplier;

/** Decides what a reply is: a result, a gateway error, or neither. */
final class ReplyReader {
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final int SHOWN_CHARS = 200;
  /** Enough to hold whole any secret that starts in the part shown. */
  private static final int MASKED_BYTES = 16 * 1024;

  private final WireMethod<?> method;
  private final GatewayProfile profile;
  private final Supplier<Redactor> redactor;
  private final int status;
  private final byte[] body;

  ReplyReader(WireMethod<?> method, GatewayProfile profile, Supplier<Redactor> redactor, int status, byte[] body) {
    this.method = method;
    this.profile = profile;
    this.redactor = redactor;
    this.status = status;
    this.body = body;
  }

  static boolean isSuccess(int status) {
    return status >= 200 && status <= 299;
  }

  /** Returns the method's result, or throws the failure that the reply is. */
  Object read() {
    String text;
    Object document;
    try {
      text = text();
      document = text.isEmpty() ? null : parse(text);
    } catch (ValueException e) {
      throw unreadable(isSuccess(status) ? e.describe("the body") : "the status is not a success");
    }
    throwIfGatewayError(document);
    if (!isSuccess(status)) {
      throw unreadable("the status is not a success");
    }
    if (document instanceof XmlElement && ((XmlElement) document).name.equalsIgnoreCase("html")) {
      throw unreadable("the body is a web page");
    }
    if (method.result == null) {
      return null;
    }
    if (text.isEmpty()) {
      throw unreadable("the body is empty");
    }
    try {
      return result(document);
    } catch (ValueException e) {
      // The body is not quoted, since a result may hold a password or a new session.
      throw unreadable(e.describe("the result"), false);
    }
  }

  /** Throws if a body that may be a download is a gateway error instead. */
  void throwIfGatewayError() {
    Object document;
    try {
      document = parse(text());
    } catch (ValueException e) {
      return;
    }
    throwIfGatewayError(document);
  }

  private void throwIfGatewayError(Object document) {
    Map<?, ?> parts = GatewayErrors.find(document, method, profile);
    if (parts != null) {
      throw GatewayErrors.toException(parts, profile, redactor.get(), new String(body, StandardCharsets.UTF_8));
    }
  }

  UnreadableReplyException unreadable(String problem) {
    return unreadable(problem, true);
  }

  private UnreadableReplyException unreadable(String problem, boolean quoteBody) {
    Redactor secrets = redactor.get();
    String start = secrets.mask(new String(body, 0, Math.min(body.length, MASKED_BYTES), StandardCharsets.UTF_8));
    if (start.codePointCount(0, start.length()) > SHOWN_CHARS) {
      start = start.substring(0, start.offsetByCodePoints(0, SHOWN_CHARS));
    }
    String quoted = quoteBody && !start.isEmpty() ? ": " + start.replaceAll("[\\s\\p{Cc}]+", " ").trim() : "";
    return new UnreadableReplyException(
        "unreadable reply (HTTP " + status + "): " + secrets.maskLong(problem) + quoted, status, start);
  }

  /** Returns the body after any byte-order mark and white space. */
  private String text() {
    try {
      String text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(body)).toString();
      int start = !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
      while (start < text.length() && " \t\r\n".indexOf(text.charAt(start)) >= 0) {
        start++;
      }
      return text.substring(start);
    } catch (CharacterCodingException e) {
      throw new ValueException("is not UTF-8");
    }
  }

  private static Object parse(String text) {
    return text.startsWith("<") ? XmlReader.read(text) : JsonReader.read(text);
  }

  private Object result(Object document) {
    WireType<?> type = method.result;
    Object value = document instanceof XmlElement
        ? new XmlDecoder(profile).decode(type, (XmlElement) document)
        : new JsonDecoder(profile).decode(type, profile.enveloped ? openEnvelope(document) : document);
    if (value != null || type.kind == Kind.ANY) {
      return value;
    }
    switch (type.kind) {
      case OBJECT:
        return type.shape.create(new Object[type.shape.fields().size()]);
      case LIST:
        return Collections.emptyList();
      case MAP:
        return Collections.emptyMap();
      default:
        throw new ValueException("has no value");
    }
  }

  private static Object openEnvelope(Object document) {
    if (document instanceof Map && ((Map<?, ?>) document).size() == 1) {
      Map.Entry<?, ?> only = ((Map<?, ?>) document).entrySet().iterator().next();
      if (((String) only.getKey()).endsWith("_response")) {
        return only.getValue();
      }
    }
    return document;
  }
}
