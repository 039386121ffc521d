package com.ropgen.sdk.rop;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The gateway's URL, with its query taken apart, since that must be signed too. */
final class Endpoint {
  final String base;
  final List<Param> query = new ArrayList<>();

  Endpoint(String url) {
    try {
      URI parsed = new URI(url.trim());
      String scheme = parsed.getScheme();
      if (!"http".equalsIgnoreCase(scheme) && !"https".equalsIgnoreCase(scheme) || parsed.getRawAuthority() == null) {
        throw invalid();
      }
      base = scheme + "://" + parsed.getRawAuthority() + parsed.getRawPath();
      for (String pair : Objects.toString(parsed.getRawQuery(), "").split("&")) {
        if (!pair.isEmpty()) {
          String[] halves = pair.split("=", 2);
          String value = halves.length == 2 ? URLDecoder.decode(halves[1], "UTF-8") : "";
          query.add(new Param(URLDecoder.decode(halves[0], "UTF-8"), value, true, true));
        }
      }
    } catch (URISyntaxException | IOException | ValueException e) {
      // The cause would repeat the URL, which may hold a password or a session.
      throw invalid();
    }
  }

  private static RefusedException invalid() {
    return new RefusedException("the gateway's URL is not a valid http or https URL");
  }

  @Override
  public String toString() {
    return base.replaceFirst("//[^/]*@", "//");
  }
}
