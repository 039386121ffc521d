package com.ropgen.sdk.rop;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** For generated code: checks the platform's signature on replies. Only an SDK whose platform signs them has this. */
public final class SignedReplies {
  private final String signatureName;
  private final RsaVerifier key;

  private SignedReplies(String signatureName, RsaVerifier key) {
    this.signatureName = signatureName;
    this.key = key;
  }

  /**
   * Tells a builder that the platform signs its replies in a member of this name. Unless a key is required, no reply
   * is checked until there is one.
   */
  public static <C> ClientBuilder<C> expect(String signatureName, boolean keyRequired, ClientBuilder<C> builder) {
    builder.settings.verifierForKey = key -> new SignedReplies(signatureName, new RsaVerifier(key))::signedPart;
    String environmentKey = System.getenv(RsaVerifier.KEY_VARIABLE);
    return keyRequired || !Text.isEmpty(environmentKey) ? builder.platformKey(environmentKey) : builder;
  }

  private Object signedPart(ReplyReader reply, String text, Object document) {
    Map<?, ?> root = document instanceof Map ? (Map<?, ?>) document : Collections.emptyMap();
    Object signature = root.get(signatureName);
    if (signature == null || signature.equals("") || signature instanceof Map || signature instanceof List) {
      // A gateway can't sign every failure, such as that of an unknown app. To refuse those would hide their cause.
      new GatewayErrors(reply, document).throwIfAny(reply.method, reply.profile);
      throw new ValueException("has no signature");
    }
    Map<String, String> written = membersAsWritten(text);
    String name = signedName(root, reply.profile);
    if (name == null || !key.verify(written.get(name), signature.toString(), reply.profile.signatureOutput)) {
      throw new ValueException(
          "has a wrong signature (check that the platform key is the platform's, and not this app's own)");
    }
    // Nothing else is signed, so nothing else is read, but for a request id to quote in an error.
    Map<Object, Object> signed = new LinkedHashMap<>(root);
    signed.keySet().retainAll(Arrays.asList(reply.profile.failureKeys[GatewayErrors.REQUEST_ID].split("\\|")));
    signed.put(name, root.get(name));
    return signed;
  }

  /** Returns the name of the root's error if it has one, or else of its result, or else null. */
  private static String signedName(Map<?, ?> root, GatewayProfile profile) {
    // In a map from each name to itself, the value that a path finds is the name that it matched.
    Map<Object, Object> names = new HashMap<>();
    root.keySet().forEach(name -> names.put(name, name));
    ReplyPath.Match error = profile.errorPath.find(names, profile);
    ReplyPath.Match signed =
        error.found && root.get(error.value) != null ? error : profile.resultPath.find(names, profile);
    return signed.found ? (String) signed.value : null;
  }

  /** Returns the text of each value in a valid JSON object, by its name. Jackson's offsets differ by its version. */
  private static Map<String, String> membersAsWritten(String json) {
    Map<String, String> members = new HashMap<>();
    String name = null;
    int start = 1;
    int depth = 0;
    for (int at = start; at < json.length(); at++) {
      char c = json.charAt(at);
      if (c == '"') {
        at = closingQuote(json, at);
      } else if (depth == 0 && c == ':') {
        name = (String) JsonReader.read(json.substring(start, at));
        start = at + 1;
      } else if (depth == 0 && (c == ',' || c == '}')) {
        if (members.put(name, json.substring(start, at).trim()) != null) {
          throw new ValueException("has a repeated name, so its signature may be for another copy");
        }
        start = at + 1;
      } else if (c == '{' || c == '[') {
        depth++;
      } else if (c == '}' || c == ']') {
        depth--;
      }
    }
    return members;
  }

  private static int closingQuote(String json, int opening) {
    int at = opening + 1;
    while (json.charAt(at) != '"') {
      at += json.charAt(at) == '\\' ? 2 : 1;
    }
    return at;
  }
}
