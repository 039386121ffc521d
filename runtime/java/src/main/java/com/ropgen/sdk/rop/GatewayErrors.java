package com.ropgen.sdk.rop;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Knows a gateway error by its structure, in each form that gateways have used. */
final class GatewayErrors {
  private static final String TOKEN = "@@$-ERROR_TOKEN$-@@";
  static final String ENVELOPE = "error_response";

  private GatewayErrors() {}

  /** Returns the parts of the error that a parsed reply is, or null if it is none. */
  static Map<?, ?> find(Object document, WireMethod<?> method, GatewayProfile profile) {
    if (document instanceof XmlElement) {
      XmlElement root = (XmlElement) document;
      return root.name.equals(profile.enveloped ? ENVELOPE : "error") ? asMap(root.toGeneric()) : null;
    }
    Map<?, ?> members = asMap(document);
    if (profile.enveloped) {
      return members.get(ENVELOPE) == null ? null : asMap(members.get(ENVELOPE));
    }
    if (TOKEN.equals(members.get("errorToken"))) {
      return members;
    }
    if (method.isDownload()) {
      return null;
    }
    if (hasAllParts(members)) {
      return method.result != null && method.result.hasField("solution") ? null : members;
    }
    Map<?, ?> nested = asMap(members.get("error"));
    return members.size() == 1 && hasAllParts(nested) ? nested : null;
  }

  static GatewayException toException(
      Map<?, ?> parts, GatewayProfile profile, Redactor redactor, String body, String quotedBody) {
    List<SubError> subErrors = new ArrayList<>();
    if (!profile.enveloped) {
      collectSubErrors(parts.get("subErrors"), redactor, subErrors);
      collectSubErrors(parts.get("subError"), redactor, subErrors);
    } else if (!Text.isBlank(text(parts, "sub_code")) || !text(parts, "sub_msg").isEmpty()) {
      subErrors.add(new SubError(code(parts, "sub_code", redactor), redactor.mask(text(parts, "sub_msg"))));
    }
    return new GatewayException(
        code(parts, "code", redactor),
        redactor.mask(text(parts, profile.enveloped ? "msg" : "message")),
        redactor.mask(text(parts, "solution")),
        redactor.maskLong(text(parts, "request_id")),
        subErrors,
        body,
        quotedBody);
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
    Object value = parts.get(name);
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
}
