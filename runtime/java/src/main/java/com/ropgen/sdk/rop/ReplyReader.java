package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** Decides what a reply is: a result, a gateway error, or neither. */
final class ReplyReader {
  private static final String ENVELOPE_END = "_response";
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
  Object read(String contentType) {
    String text;
    Object document;
    try {
      text = BodyText.strict(body, contentType);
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
    if (text.isEmpty() && (method.result != null || !profile.statusPath.isEmpty())) {
      throw unreadable("the body is empty");
    }
    Object part = resultIn(document);
    try {
      return method.result == null ? null : decode(part, document instanceof XmlElement);
    } catch (ValueException e) {
      // The body is not quoted, since a result may hold a password or a new session.
      throw unreadable(e.describe("the result"), false);
    }
  }

  /** Throws if a body that may be a download is a gateway error instead. */
  void throwIfGatewayError() {
    Object document;
    try {
      document = parse(BodyText.lenient(body));
    } catch (ValueException e) {
      return;
    }
    throwIfGatewayError(document);
  }

  private void throwIfGatewayError(Object document) {
    GatewayErrors.Found error = GatewayErrors.find(document, method, profile);
    if (error != null) {
      Redactor secrets = redactor.get();
      throw error.toException(secrets, new String(body, StandardCharsets.UTF_8), quote(start(secrets)));
    }
  }

  UnreadableReplyException unreadable(String problem) {
    return unreadable(problem, true);
  }

  private UnreadableReplyException unreadable(String problem, boolean quoteBody) {
    Redactor secrets = redactor.get();
    String start = start(secrets);
    String quoted = quoteBody ? quote(start) : "";
    return new UnreadableReplyException(
        "unreadable reply (HTTP " + status + "): " + secrets.maskLong(problem) + quoted, status, start);
  }

  private String start(Redactor secrets) {
    String start = secrets.mask(new String(body, 0, Math.min(body.length, MASKED_BYTES), StandardCharsets.UTF_8));
    boolean isLong = start.codePointCount(0, start.length()) > SHOWN_CHARS;
    return isLong ? start.substring(0, start.offsetByCodePoints(0, SHOWN_CHARS)) : start;
  }

  /** Returns the body's start as the end of a message. */
  private String quote(String start) {
    String shown = beforePasswords(start, method.result, new HashSet<>());
    return shown.isEmpty() ? "" : ": " + shown.replaceAll("[\\s\\p{Cc}]+", " ").trim();
  }

  /** A password in a result is not known ahead, so the text ends where one could begin. */
  private static String beforePasswords(String text, WireType<?> type, Set<Shape> seen) {
    if (type == null || type.shape == null) {
      return type == null ? text : beforePasswords(text, type.element, seen);
    }
    String shown = text;
    for (WireField field : seen.add(type.shape) ? type.shape.fields() : Collections.<WireField>emptyList()) {
      shown = field.type.holdsSecrets()
          ? Text.before(Text.before(Text.before(shown, field.name), field.xmlName), field.itemName)
          : beforePasswords(shown, field.type, seen);
    }
    return shown;
  }

  private static Object parse(String text) {
    try {
      return text.startsWith("<") ? XmlReader.read(text) : JsonReader.read(text);
    } catch (LinkageError e) {
      // A client of JSON is built without a look at the XML parser, yet a proxy may answer it in XML.
      throw new ValueException("can't be read by the parser on the class path (" + e + ")");
    }
  }

  private Object decode(Object part, boolean isXml) {
    WireType<?> type = method.result;
    Object value = isXml && part != null
        ? new XmlDecoder(profile).decodeMember(type, part)
        : new JsonDecoder(profile, true).decode(type, part);
    if (value != null || type.kind == Kind.ANY) {
      return value;
    }
    switch (type.kind) {
      case OBJECT:
        return type.shape.empty();
      case LIST:
        return Collections.emptyList();
      case MAP:
        return Collections.emptyMap();
      default:
        throw new ValueException("has no value");
    }
  }

  /** Returns the part of a reply that is the result, or throws if the reply can't be trusted to be a success. */
  private Object resultIn(Object document) {
    boolean hasStatus = !profile.statusPath.isEmpty();
    if (hasStatus && profile.statusPath.find(document, profile).text() == null) {
      throw unreadable("the body has no " + profile.statusPath.source + " to say whether the call succeeded");
    }
    ReplyPath.Match match = profile.resultPath.find(document, profile, this::isResultField);
    if (match.found || hasStatus && profile.resultPath.isEmpty()) {
      return match.value;
    }
    if (hasStatus) {
      if (method.result != null && ForeignFailures.anyMember(match.parent, this::couldBeResult)) {
        throw unreadable("the body has no " + profile.resultPath.source + ", but has what may be the result elsewhere");
      }
      return null;
    }
    if (method.result == null
        ? ForeignFailures.reportsFailure(document)
        : ForeignFailures.isForeign(method.result, document, profile)) {
      throw unreadable("the body seems to be a failure in a form that this SDK doesn't know");
    }
    return document;
  }

  private boolean couldBeResult(String name, Object value) {
    return value instanceof Map && !((Map<?, ?>) value).isEmpty()
        || value instanceof List && !((List<?>) value).isEmpty()
        || method.result.hasField(name) && !name.equals(profile.statusPath.source)
            && !profile.failureKeys.include(name);
  }

  /** Simplified JSON has no envelope, but may have a field that is named like one. */
  private boolean isResultField(String name) {
    return method.result != null && method.result.hasField(name)
        && !(method.name.replace('.', '_') + ENVELOPE_END).endsWith(name);
  }
}
