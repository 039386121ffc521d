package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Knows a gateway error by its structure, and reads its parts. */
final class GatewayErrors {
  private static final String TOKEN = "@@$-ERROR_TOKEN$-@@";

  private GatewayErrors() {}

  /** Returns the error that a parsed reply is, or null if it is none. */
  static Found find(Object document, WireMethod<?> method, GatewayProfile profile) {
    ReplyPath.Match error = profile.errorPath.find(document, profile);
    boolean isNil = error.value instanceof XmlElement && ((XmlElement) error.value).nil && error.value != document;
    if (error.found && error.value != null && !isNil) {
      return new Found(error.value, profile.failureKeys, "");
    }
    ReplyPath.Match match = profile.statusPath.find(document, profile);
    String status = match.text();
    if (status != null && profile.okStatuses.contains(status)) {
      return null;
    }
    Object ropError = profile.ropErrors ? ropError(document, method) : null;
    if (ropError != null) {
      return new Found(ropError, Keys.ROP, "");
    }
    return status == null ? null : new Found(match.parent, profile.failureKeys, status);
  }

  /** Looks for each form that versions of Rop have used. */
  private static Object ropError(Object document, WireMethod<?> method) {
    if (document instanceof XmlElement) {
      return ((XmlElement) document).name.equals("error") ? document : null;
    }
    Map<?, ?> members = asMap(document);
    if (TOKEN.equals(members.get("errorToken"))) {
      return members;
    }
    if (method.download) {
      return null;
    }
    if (hasAllParts(members)) {
      return method.result != null && method.result.hasField("solution") ? null : members;
    }
    Map<?, ?> nested = asMap(members.get("error"));
    return members.size() == 1 && hasAllParts(nested) ? nested : null;
  }

  private static void collectSubErrors(Object node, Redactor redactor, List<SubError> found) {
    Map<?, ?> members = asMap(node);
    if (members.containsKey("code") || members.containsKey("message")) {
      found.add(new SubError(code(members, "code", redactor), redactor.mask(text(members, "message"))));
      return;
    }
    for (Object inner : node instanceof List ? (List<?>) node : members.values()) {
      collectSubErrors(inner, redactor, found);
    }
  }

  /** Callers branch on codes, so a secret short enough to occur in one by chance doesn't mask it. */
  private static String code(Map<?, ?> parts, String name, Redactor redactor) {
    return redactor.maskLong(Text.strip(text(parts, name)));
  }

  private static boolean hasAllParts(Map<?, ?> members) {
    return members.containsKey("code") && members.containsKey("message") && members.containsKey("solution");
  }

  private static String text(Map<?, ?> parts, String name) {
    Object value = name.isEmpty() ? null : parts.get(name);
    if (value instanceof List && !((List<?>) value).isEmpty()) {
      value = ((List<?>) value).get(((List<?>) value).size() - 1);
    }
    if (value instanceof Map) {
      value = ((Map<?, ?>) value).get("#text");
    }
    return value instanceof List || value instanceof Map ? "" : Objects.toString(value, "");
  }

  private static Map<?, ?> asMap(Object value) {
    return value instanceof Map ? (Map<?, ?>) value : Collections.emptyMap();
  }

  /** The keys of a failure's parts. An empty one is a part that the gateway lacks. */
  static final class Keys {
    /** Those of Rop's own errors, whatever a platform calls its parts. Only these errors list sub-errors. */
    private static final Keys ROP = new Keys("code", "message", "", "", "request_id");

    private final String code;
    private final String message;
    private final String subCode;
    private final String subMessage;
    private final String requestId;

    Keys(String code, String message, String subCode, String subMessage, String requestId) {
      this.code = code;
      this.message = message;
      this.subCode = subCode;
      this.subMessage = subMessage;
      this.requestId = requestId;
    }

    boolean include(String name) {
      return Arrays.asList(code, message, subCode, subMessage, requestId).contains(name);
    }
  }

  /** An error in a reply, with its secrets not yet masked. */
  static final class Found {
    private final Map<?, ?> parts;
    private final Keys keys;
    /** Stands in for a code that is missing. */
    private final String status;

    private Found(Object node, Keys keys, String status) {
      parts = asMap(node instanceof XmlElement ? ((XmlElement) node).toGeneric() : node);
      this.keys = keys;
      this.status = status;
    }

    GatewayException toException(Redactor redactor, String body, String quotedBody) {
      List<SubError> subErrors = new ArrayList<>();
      String subCode = code(parts, keys.subCode, redactor);
      if (keys == Keys.ROP) {
        collectSubErrors(parts.get("subErrors"), redactor, subErrors);
        collectSubErrors(parts.get("subError"), redactor, subErrors);
      } else if (!subCode.isEmpty() || !text(parts, keys.subMessage).isEmpty()) {
        subErrors.add(new SubError(subCode, redactor.mask(text(parts, keys.subMessage))));
      }
      String code = code(parts, keys.code, redactor);
      return new GatewayException(
          code.isEmpty() ? redactor.maskLong(status) : code,
          redactor.mask(text(parts, keys.message)),
          redactor.mask(text(parts, "solution")),
          redactor.maskLong(text(parts, keys.requestId)),
          subErrors,
          body,
          quotedBody);
    }
  }
}
