package com.ropgen.sdk.rop;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One call's parameters, encoded once and signed afresh for each attempt. */
final class Outgoing {
  private final Settings settings;
  private final GatewayProfile profile;
  private final WireMethod<?> method;
  private final List<Param> params = new ArrayList<>();

  Outgoing(Settings settings, WireMethod<?> method, WireObject request) {
    this.settings = settings;
    this.method = method;
    profile = settings.profile;
    String session = settings.session;
    if (settings.checks && method.isSessionNeeded() && Text.isEmpty(session)) {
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
        method.isDownload() ? "stream" : settings.format.name().toLowerCase(Locale.ROOT));
    addSystem(params, GatewayProfile.Role.LOCALE, settings.locale);
    addSystem(params, GatewayProfile.Role.SESSION, session);
    addSystem(params, GatewayProfile.Role.SIGN_METHOD, profile.signMethod);
    settings.endpoint.query.forEach(param -> add(params, param.name, param.text, true));
    try {
      params.addAll(ParamEncoder.encode(request, profile, settings.format, settings.checks));
    } catch (ValueException e) {
      throw new RefusedException(e.describe("the request"));
    }
    settings.extra.forEach((name, value) -> add(params, name, value, false));
  }

  HttpRequest sign(Instant now) {
    List<Param> all = new ArrayList<>(params);
    if (profile.timestamp != null) {
      addSystem(all, GatewayProfile.Role.TIMESTAMP, profile.timestamp.format(profile.zone.at(now)));
    }
    if (isSigned()) {
      Map<String, String> signed = new HashMap<>();
      for (Param param : all) {
        if (param.signed) {
          signed.put(param.name, param.text);
        }
      }
      addSystem(all, GatewayProfile.Role.SIGN, Signer.sign(profile.digest, settings.secret, signed));
    }
    return place(all);
  }

  private boolean isSigned() {
    return profile.signed && method.isSigned();
  }

  /** Shares the parameters out between the query and the body. */
  private HttpRequest place(List<Param> all) {
    Set<String> names = new HashSet<>();
    StringBuilder url = new StringBuilder(settings.endpoint.base);
    List<Param> inBody = new ArrayList<>();
    char separator = '?';
    for (Param param : all) {
      if (!names.add(param.name)) {
        throw new RefusedException("the parameter " + param.name + " would be sent twice");
      }
      if (!param.inQuery && !method.isGet()) {
        inBody.add(param);
      } else if (param.file != null) {
        throw new RefusedException(param.name + " is a file, which a GET can't carry");
      } else {
        Text.appendUrlEncoded(Text.appendUrlEncoded(url.append(separator), param.name).append('='), param.text);
        separator = '&';
      }
    }
    return new HttpRequest(method.name, url.toString(), settings.headers, method.isGet() ? null : body(inBody));
  }

  private Body body(List<Param> inBody) {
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
    try {
      if (!profile.omitBlank || !Text.isBlank(value)) {
        target.add(new Param(name, value, true, inQuery));
      }
    } catch (ValueException e) {
      throw new RefusedException(e.describe(name));
    }
  }
}
