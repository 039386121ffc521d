package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** Recognises a gateway error by its structure, and reads its parts. */
final class GatewayErrors {
  private static final String TOKEN = "@@$-ERROR_TOKEN$-@@";
  /** Rop's own errors have these keys, whatever the platform's are. */
  private static final String[] ROP_KEYS = {"code", "message", "", "", "request_id"};
  // These are the positions of a failure's parts among its keys, as GatewayProfile.Builder.failureKeys takes them.
  private static final int CODE = 0;
  private static final int MESSAGE = 1;
  private static final int SUB_CODE = 2;
  private static final int SUB_MESSAGE = 3;
  static final int REQUEST_ID = 4;

  private final ReplyReader reply;
  private final Object document;

  GatewayErrors(ReplyReader reply, Object document) {
    this.reply = reply;
    this.document = document;
  }

  /** Throws the gateway error that the reply is, if it is one. */
  void throwIfAny(WireMethod<?> method, GatewayProfile profile) {
    ReplyPath.Match error = profile.errorPath.find(document, profile);
    // A null error means that there is none, but an XML root that is named as the error always is one.
    if (error.found && (error.value == document || XmlElement.generic(error.value) != null)) {
      throw toException(error.value, profile.failureKeys, "");
    }
    // A good status shows that the reply is not one of Rop's errors, whatever else it holds.
    String mainStatus = profile.statusPath.find(document, profile).text();
    Object ropError = profile.ropErrors && !profile.okStatuses.contains(mainStatus) ? findRopError(method) : null;
    if (ropError != null) {
      throw toException(ropError, ROP_KEYS, "");
    }
    profile.statuses.forEach((path, good) -> {
      ReplyPath.Match status = path.find(document, profile);
      if (status.text() != null && !good.contains(status.text())) {
        throw toException(status.parent, profile.failureKeys, status.text());
      }
    });
  }

  /** Looks for each form in which a version of Rop has written an error. */
  private Object findRopError(WireMethod<?> method) {
    if (document instanceof XmlElement) {
      return ((XmlElement) document).name.equals("error") ? document : null;
    }
    Map<?, ?> members = membersOf(document);
    if (TOKEN.equals(members.get("errorToken"))) {
      return members;
    }
    // A download may be any JSON file, so only the token marks it as an error.
    if (method.download) {
      return null;
    }
    if (hasRopParts(members)) {
      return method.result != null && method.result.hasField("solution") ? null : members;
    }
    Map<?, ?> nested = membersOf(members.get("error"));
    return members.size() == 1 && hasRopParts(nested) ? nested : null;
  }

  private static boolean hasRopParts(Map<?, ?> members) {
    return members.containsKey("code") && members.containsKey("message") && members.containsKey("solution");
  }

  /** Reads an error's parts, with secrets masked. If it has no code, the status is its code. */
  private GatewayException toException(Object error, String[] keys, String status) {
    Redactor redactor = reply.redactor.get();
    Map<?, ?> parts = membersOf(error);
    List<SubError> subErrors = new ArrayList<>();
    if (keys == ROP_KEYS) {
      collectSubErrors(Arrays.asList(parts.get("subErrors"), parts.get("subError")), redactor, subErrors);
    } else if (!Text.isBlank(text(parts, keys[SUB_CODE])) || !text(parts, keys[SUB_MESSAGE]).isEmpty()) {
      subErrors.add(new SubError(code(parts, keys[SUB_CODE], redactor), redactor.mask(text(parts, keys[SUB_MESSAGE]))));
    }
    String code = code(parts, keys[CODE], redactor);
    String requestId = text(parts, keys[REQUEST_ID]);
    return new GatewayException(
        code.isEmpty() ? redactor.maskLong(status) : code,
        redactor.mask(text(parts, keys[MESSAGE])),
        redactor.mask(text(parts, "solution")),
        redactor.maskLong(requestId.isEmpty() ? text(membersOf(document), keys[REQUEST_ID]) : requestId),
        subErrors,
        new String(reply.body, StandardCharsets.UTF_8),
        reply.quote(reply.bodyStart(redactor)),
        reply.unverified);
  }

  /** Finds Rop's sub-errors, whether they are listed, wrapped or alone. */
  private static void collectSubErrors(Object node, Redactor redactor, List<SubError> found) {
    Map<?, ?> members = membersOf(node);
    if (members.containsKey("code") || members.containsKey("message")) {
      found.add(new SubError(code(members, "code", redactor), redactor.mask(text(members, "message"))));
      return;
    }
    for (Object inner : node instanceof List ? (List<?>) node : members.values()) {
      collectSubErrors(inner, redactor, found);
    }
  }

  /** Callers branch on codes, so a secret short enough to occur in one by chance doesn't mask it. */
  private static String code(Map<?, ?> parts, String keys, Redactor redactor) {
    return redactor.maskLong(Text.strip(text(parts, keys)));
  }

  /** Returns the text of the first of the keys, such as "msg|message", that has any. Of several values, the last. */
  private static String text(Map<?, ?> parts, String keys) {
    for (String key : keys.split("\\|")) {
      Object value = key.isEmpty() ? null : parts.get(key);
      if (value instanceof List && !((List<?>) value).isEmpty()) {
        value = ((List<?>) value).get(((List<?>) value).size() - 1);
      }
      value = value instanceof Map ? ((Map<?, ?>) value).get("#text") : value;
      if (value != null && !(value instanceof List || value instanceof Map || value.equals(""))) {
        return value.toString();
      }
    }
    return "";
  }

  private static Map<?, ?> membersOf(Object node) {
    Object generic = XmlElement.generic(node);
    return generic instanceof Map ? (Map<?, ?>) generic : Collections.emptyMap();
  }
}
