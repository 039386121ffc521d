package com.ropgen.sdk.rop;

import java.io.IOException;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Encodes one call's parameters once, and signs them afresh for each attempt. */
final class RequestEncoder {
  private static final int NONCE_BYTES = 16;
  /** Keeps any cache on the way from answering a GET for the gateway, or storing its reply. */
  private static final Map<String, String> NO_CACHE = Collections.singletonMap("Cache-Control", "no-cache, no-store");

  private final Settings settings;
  private final GatewayProfile profile;
  private final WireMethod<?> method;
  private final String address;
  private final List<Param> params = new ArrayList<>();

  RequestEncoder(Settings settings, WireMethod<?> method, WireObject request) {
    this.settings = settings;
    this.method = method;
    profile = settings.profile;
    String session = settings.session;
    if (!Text.isEmpty(session) && profile.name(GatewayProfile.Role.SESSION).isEmpty()) {
      throw new RefusedException("the call has a session, but the gateway takes none");
    }
    if (settings.checks && method.sessionNeeded && (Text.isEmpty(session) || isOmitted(session))) {
      throw new RefusedException("a session is required: set one on the client or in CallOptions");
    }
    if (isSigned() && Text.isEmpty(settings.secret)) {
      throw new RefusedException(
          "there is no secret: give one with the app key, or build the client with neither and set ROP_APP_SECRET");
    }
    addSystem(params, GatewayProfile.Role.APP_KEY, settings.appKey);
    addSystem(params, GatewayProfile.Role.METHOD, method.name);
    addSystem(params, GatewayProfile.Role.VERSION, settings.version(method));
    addSystem(params, GatewayProfile.Role.FORMAT,
        method.download ? "stream" : settings.format.name().toLowerCase(Locale.ROOT));
    addSystem(params, GatewayProfile.Role.LOCALE, settings.locale);
    addSystem(params, GatewayProfile.Role.SESSION, session);
    addSystem(params, GatewayProfile.Role.SIGN_METHOD, profile.signMethod);
    profile.constants.forEach((name, value) -> add(params, name, value, profile.systemInQuery));
    // A gateway that reads system parameters from a JSON body verifies only that body, so the URL's query moves there.
    boolean staysInQuery = profile.systemInQuery || profile.body == GatewayProfile.BodyFormat.FORM;
    settings.endpoint.query.forEach(param -> add(params, param.name, param.text, staysInQuery));
    try {
      addBusiness(request.shape(), ParamEncoder.encode(request, profile, settings.format, settings.checks));
    } catch (ValueException e) {
      throw new RefusedException(e.describe("the request"));
    }
    address = settings.endpoint.resolve(profile.path, method.name, settings.version(method), settings.appKey);
  }

  /** Adds the request's parameters and the extra ones. A platform with a pack takes them as one JSON object. */
  private void addBusiness(Shape request, List<Param> business) {
    settings.extra.forEach((name, value) -> {
      // The gateway exempts a parameter from the signature by its name, even if it comes as an extra one.
      WireField field = request.fieldsByName().get(name);
      if (profile.packs(name) || !isOmitted(value)) {
        business.add(text(name, value, field == null || !field.unsigned, profile.putsInQuery(name)));
      }
    });
    List<Param> packed = new ArrayList<>();
    business.forEach(param -> (param.file == null && profile.packs(param.name) ? packed : params).add(param));
    if (!profile.pack.isEmpty()) {
      Param.refuseRepeats(business);
      String json = JsonWriter.write(packed);
      add(params, profile.pack, profile.packEncoded ? Text.formEncoded(json) : json, false);
    }
  }

  HttpRequest sign(Instant now) {
    List<Param> all = new ArrayList<>(params);
    String timestampName = profile.name(GatewayProfile.Role.TIMESTAMP);
    if (profile.timestamp != null && !timestampName.isEmpty()) {
      String timestamp = profile.timestamp.format(settings.timestampZone.at(now));
      all.add(profile.timestamp.isUnixTime()
          ? Param.json(timestampName, timestamp, true, profile.systemInQuery)
          : text(timestampName, timestamp, true, profile.systemInQuery));
    }
    if (!profile.name(GatewayProfile.Role.NONCE).isEmpty()) {
      byte[] nonce = new byte[NONCE_BYTES];
      new SecureRandom().nextBytes(nonce);
      addSystem(all, GatewayProfile.Role.NONCE, Text.hex(nonce).toLowerCase(Locale.ROOT));
    }
    if (isSigned()) {
      SortedMap<String, String> signed = new TreeMap<>();
      for (Param param : all) {
        if (param.signed && !profile.unsigned.contains(param.name)) {
          signed.put(param.name, param.text);
        }
      }
      Map<String, String> secret = Collections.singletonMap("{secret}", settings.secret);
      String text = profile.signer.text(method.name, settings.version(method), settings.appKey, secret, signed);
      addSystem(all, GatewayProfile.Role.SIGN, profile.signer.sign(text, settings.secret));
    }
    return toHttpRequest(all);
  }

  private boolean isSigned() {
    return profile.signed && method.signed && !profile.name(GatewayProfile.Role.SIGN).isEmpty();
  }

  /** Puts each parameter in the query or the body. */
  private HttpRequest toHttpRequest(List<Param> all) {
    Param.refuseRepeats(all);
    StringBuilder url = new StringBuilder(address);
    List<Param> inBody = new ArrayList<>();
    char separator = '?';
    for (Param param : all) {
      if (!param.inQuery && !method.get) {
        inBody.add(param);
      } else if (param.file != null) {
        throw new RefusedException(param.name + " is a file, which a GET can't carry");
      } else {
        Text.appendUrlEncoded(Text.appendUrlEncoded(url.append(separator), param.name).append('='), param.text);
        separator = '&';
      }
    }
    return method.get
        ? new HttpRequest(method.name, url.toString(), Headers.join(NO_CACHE, settings.headers), null)
        : new HttpRequest(method.name, url.toString(), settings.headers, body(inBody));
  }

  private Body body(List<Param> inBody) {
    if (profile.body != GatewayProfile.BodyFormat.FORM) {
      return Body.json(profile.body == GatewayProfile.BodyFormat.PACK ? inBody.get(0).text : JsonWriter.write(inBody));
    }
    try {
      boolean multipart = profile.multipartFiles && inBody.stream().anyMatch(param -> param.file != null);
      return multipart ? Body.multipart(inBody) : Body.form(inBody);
    } catch (IOException e) {
      throw new RefusedException("a file to upload can't be read: " + e.getMessage(), e);
    }
  }

  private void addSystem(List<Param> target, GatewayProfile.Role role, String value) {
    String name = profile.name(role);
    if (!name.isEmpty() && !Text.isEmpty(value)) {
      add(target, name, value, profile.systemInQuery);
    }
  }

  private void add(List<Param> target, String name, String value, boolean inQuery) {
    if (!isOmitted(value)) {
      target.add(text(name, value, true, inQuery));
    }
  }

  private boolean isOmitted(String value) {
    return profile.omitBlank && Text.isBlank(value);
  }

  private static Param text(String name, String value, boolean signed, boolean inQuery) {
    try {
      return Param.text(name, value, signed, inQuery);
    } catch (ValueException e) {
      throw new RefusedException(e.describe(name));
    }
  }
}
