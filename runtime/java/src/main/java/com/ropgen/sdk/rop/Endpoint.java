package com.ropgen.sdk.rop;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** The gateway's URL, with its query taken apart, since the query's parameters are signed too. */
final class Endpoint {
  private static final Pattern PLAIN_PATH = Pattern.compile("(?:/[\\w~-]++(?:\\.[\\w~-]++)*+)*+/?");

  final List<Param> query = new ArrayList<>();
  /** The URL as it was given, but with no slash at its end. */
  final String url;
  /** The URL without its query. */
  private final String base;
  /** The base with no slash at its end, to which a method's path is added. */
  private final String stem;

  Endpoint(String url) {
    this.url = url.replaceFirst("/+$", "");
    try {
      URI parsed = new URI(url.trim());
      String scheme = parsed.getScheme();
      if (!"http".equalsIgnoreCase(scheme) && !"https".equalsIgnoreCase(scheme) || parsed.getRawAuthority() == null) {
        throw new URISyntaxException(url, "not http or https");
      }
      base = scheme + "://" + parsed.getRawAuthority() + parsed.getRawPath();
      stem = base.replaceFirst("/+$", "");
      parseQuery(parsed.getRawQuery(), (name, value) -> query.add(Param.text(name, value, true, true)));
    } catch (ValueException e) {
      throw new RefusedException(e.describe("the query of the gateway's URL"));
    } catch (URISyntaxException e) {
      // The cause would repeat the URL, which may hold a password or a session.
      throw new RefusedException("the gateway's URL is not a valid http or https URL");
    }
  }

  /** Returns the URL with a call's own path added, and refuses one that could lead anywhere else. */
  String resolve(Template template, String method, String version, String appKey) {
    StringBuilder path = new StringBuilder();
    for (String piece : template.pieces) {
      path.append(Template.expand(piece, Template.withoutLeadingSlash(method), version, appKey));
    }
    if (path.length() > 0 && !PLAIN_PATH.matcher(path).matches()) {
      throw new RefusedException("the path \"" + path
          + "\" is not words of ASCII letters, digits, _, - and ~ between single dots and slashes");
    }
    return path.length() == 0 ? base : stem + path;
  }

  /** Visits the decoded names and values of a query or a form, which may be null. */
  static void parseQuery(String query, BiConsumer<String, String> visitor) {
    for (String pair : Objects.toString(query, "").split("&")) {
      if (!pair.isEmpty()) {
        String[] halves = pair.split("=", 2);
        visitor.accept(decode(halves[0]), halves.length == 2 ? decode(halves[1]) : "");
      }
    }
  }

  static String decode(String encoded) {
    try {
      // URLDecoder puts U+FFFD in place of bytes that are not UTF-8, which would then be taken for the real text.
      if (URLDecoder.decode(encoded.replaceAll("(?i)%EF%BF%BD", "x"), "UTF-8").indexOf(Text.REPLACEMENT) >= 0) {
        throw new ValueException("is not UTF-8");
      }
      return URLDecoder.decode(encoded, "UTF-8");
    } catch (IOException | IllegalArgumentException e) {
      throw new ValueException("has a % that starts no escape of UTF-8");
    }
  }

  @Override
  public String toString() {
    return base.replaceFirst("//[^/]*@", "//");
  }
}
