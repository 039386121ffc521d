package com.ropgen.sdk.rop;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Checks and merges the HTTP headers that a caller adds. */
final class Headers {
  private static final Pattern NAME = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");
  private static final Pattern VALUE = Pattern.compile("[ -~]*");
  /** These headers describe the request's body and connection, so only the SDK may set them. */
  private static final List<String> RESERVED =
      Arrays.asList("accept-encoding", "connection", "content-length", "content-type", "host", "transfer-encoding");

  private Headers() {}

  /** Returns a new map, in which a later header replaces an earlier one of the same name in any case. */
  static Map<String, String> join(Map<String, String> earlier, Map<String, String> later) {
    Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(earlier);
    all.putAll(later);
    return Collections.unmodifiableMap(all);
  }

  static Map<String, String> with(Map<String, String> earlier, String name, String value) {
    if (!NAME.matcher(name).matches()) {
      throw new RefusedException("a header's name must be printable ASCII, with no space or separator");
    }
    if (RESERVED.contains(name.toLowerCase(Locale.ROOT))) {
      throw new RefusedException("the header " + name + " is set by the SDK");
    }
    if (!VALUE.matcher(Objects.requireNonNull(value, name)).matches()) {
      throw new RefusedException("the header " + name + " must be printable ASCII");
    }
    return join(earlier, Collections.singletonMap(name, value.trim()));
  }
}
