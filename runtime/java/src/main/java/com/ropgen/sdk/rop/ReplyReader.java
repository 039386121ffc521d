package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;

/** Decides what a reply is: a result, a gateway error, or neither. */
final class ReplyReader {
  static final String BAD_STATUS = "the status is not a success";

  private static final int SHOWN_CHARS = 200;
  /** Masking looks this far, so that it sees the whole of any secret that starts in the part that is shown. */
  private static final int MASKED_BYTES = 16 * 1024;

  /** Only a failure needs a redactor, so none is made until then. */
  final Supplier<Redactor> redactor;
  final byte[] body;
  final WireMethod<?> method;
  final GatewayProfile profile;
  /** True while the client has the platform's key, and the reply has not proved to be signed with it. */
  boolean unverified;

  private final Verifier verifier;
  private final int status;

  ReplyReader(WireMethod<?> method, Settings settings, Supplier<Redactor> redactor, int status, byte[] body) {
    this.method = method;
    profile = settings.profile;
    verifier = settings.verifier;
    unverified = verifier != null;
    this.redactor = redactor;
    this.status = status;
    this.body = body;
  }

  static boolean isSuccess(int status) {
    return status >= 200 && status <= 299;
  }

  /** Returns the method's result, or throws the failure that the reply is. */
  Object read(String contentType) {
    Object document;
    Object result;
    try {
      String text = BodyText.strict(body, contentType);
      document = text.isEmpty() ? null : parse(text);
      if (verifier != null) {
        document = verifier.signedPart(this, text, document);
        unverified = false;
      }
      new GatewayErrors(this, document).throwIfAny(method, profile);
      if (!isSuccess(status)) {
        throw unreadable(BAD_STATUS);
      }
      if (document instanceof XmlElement && ((XmlElement) document).name.equalsIgnoreCase("html")) {
        throw unreadable("the body is a web page");
      }
      if (text.isEmpty() && (method.result != null || !profile.statusPath.isEmpty())) {
        throw unreadable("the body is empty");
      }
      result = new ResultFinder(method, profile).find(document);
    } catch (ValueException e) {
      throw unreadable(isSuccess(status) ? e.describe("the body") : BAD_STATUS);
    }
    try {
      return method.result == null ? null : decode(result, document instanceof XmlElement);
    } catch (ValueException e) {
      // The body is not quoted, since a result may hold a password or a new session.
      throw unreadable(e.describe("the result"), false);
    }
  }

  /** Throws if a body that may be a download is a gateway error instead. */
  void throwIfGatewayError() {
    try {
      new GatewayErrors(this, parse(BodyText.lenient(body))).throwIfAny(method, profile);
    } catch (ValueException ignored) {
      // A body that is neither JSON nor XML is the download itself.
    }
  }

  UnreadableReplyException unreadable(String problem) {
    return unreadable(problem, true);
  }

  private UnreadableReplyException unreadable(String problem, boolean quoteBody) {
    Redactor secrets = redactor.get();
    String start = bodyStart(secrets);
    String quoted = quoteBody ? quote(start) : "";
    return new UnreadableReplyException(
        "unreadable reply (HTTP " + status + "): " + secrets.maskLong(problem) + quoted, status, start);
  }

  /** Returns the first characters of the body, with secrets masked. */
  String bodyStart(Redactor secrets) {
    String start = secrets.mask(new String(body, 0, Math.min(body.length, MASKED_BYTES), StandardCharsets.UTF_8));
    boolean isLong = start.codePointCount(0, start.length()) > SHOWN_CHARS;
    return isLong ? start.substring(0, start.offsetByCodePoints(0, SHOWN_CHARS)) : start;
  }

  /** Returns the body's start as the end of a message. */
  String quote(String start) {
    String shown = beforePasswords(start, method.result, new HashSet<>());
    return shown.isEmpty() ? "" : ": " + shown.replaceAll("[\\s\\p{Cc}]+", " ").trim();
  }

  /** Cuts the text where a password of the result could begin, since its value is unknown and can't be masked. */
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
      // Building a client that asks for JSON doesn't try the XML parser, yet a proxy may answer that client in XML.
      throw new ValueException("can't be read by the parser on the class path (" + e + ")");
    }
  }

  private Object decode(Object node, boolean isXml) {
    WireType<?> type = method.result;
    Object value = isXml && node != null
        ? new XmlDecoder(profile).decodeMember(type, node)
        : new JsonDecoder(profile, true).decode(type, node);
    if (value != null || type.kind == Kind.ANY) {
      return value;
    }
    if (type.kind.isScalar()) {
      throw new ValueException("has no value");
    }
    // A missing object, list or map is an empty one, which is what [] decodes to for each of them.
    return new JsonDecoder(profile, false).decode(type, Collections.emptyList());
  }

  /** Checks the platform's signature on a reply. */
  interface Verifier {
    /** Returns the document with only what was signed, or throws the unsigned failure or a ValueException. */
    Object signedPart(ReplyReader reply, String text, Object document);
  }
}
