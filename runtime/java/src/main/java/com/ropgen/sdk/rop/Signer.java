package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.Map;
import java.util.SortedMap;

/** Computes signatures by one platform's rules. */
final class Signer {
  static final String LOWER_HEX = "0123456789abcdef";
  private static final String UPPER_HEX = "0123456789ABCDEF";

  private final Digest digest;
  private final Template text;
  private final Template pair;
  private final String join;
  private final GatewayProfile.Output output;

  Signer(Digest digest, String text, String pair, String join, GatewayProfile.Output output) {
    this.digest = digest;
    this.text = new Template(!text.isEmpty() ? text : digest.keyed ? "{pairs}" : "{secret}{pairs}{secret}");
    this.pair = new Template(pair);
    this.join = join;
    this.output = output;
  }

  /** Returns the signature of the parameters, which must be the signed ones alone. */
  String sign(String method, String version, String appKey, String secret, SortedMap<String, String> params) {
    try {
      byte[] hash = digest.hash(secret, text(method, version, appKey, secret, params).getBytes(StandardCharsets.UTF_8));
      return output == GatewayProfile.Output.BASE64
          ? Base64.getEncoder().encodeToString(hash)
          : hex(hash, output == GatewayProfile.Output.UPPER_HEX ? UPPER_HEX : LOWER_HEX);
    } catch (GeneralSecurityException e) {
      throw new RefusedException("this JVM can't sign with " + digest.algorithm + " and this secret", e);
    }
  }

  /** Returns what is hashed. Java's natural order of strings is the protocol's: by UTF-16 code unit. */
  String text(String method, String version, String appKey, String secret, SortedMap<String, String> params) {
    StringBuilder out = new StringBuilder(256);
    for (String piece : text.pieces) {
      if (piece.equals("{pairs}")) {
        appendPairs(out, params);
      } else {
        out.append(piece.equals("{secret}") ? secret : Template.expand(piece, method, version, appKey));
      }
    }
    return out.toString();
  }

  private void appendPairs(StringBuilder out, Map<String, String> params) {
    String separator = "";
    for (Map.Entry<String, String> param : params.entrySet()) {
      out.append(separator);
      for (String piece : pair.pieces) {
        out.append(piece.equals("{name}") ? param.getKey() : piece.equals("{value}") ? param.getValue() : piece);
      }
      separator = join;
    }
  }

  static String hex(byte[] bytes, String digits) {
    StringBuilder hex = new StringBuilder(2 * bytes.length);
    for (byte octet : bytes) {
      hex.append(digits.charAt(octet >> 4 & 15)).append(digits.charAt(octet & 15));
    }
    return hex.toString();
  }
}
