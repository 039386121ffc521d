package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Computes signatures by one platform's rules. */
final class Signer {
  static final Hash PLAIN = (algorithm, secret, text) -> MessageDigest.getInstance(algorithm).digest(text);
  static final Hash HMAC = (algorithm, secret, text) -> {
    Mac mac = Mac.getInstance(algorithm);
    mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), algorithm));
    return mac.doFinal(text);
  };

  private final GatewayProfile profile;
  private final Template text;
  private final Template pair;

  Signer(GatewayProfile profile) {
    this.profile = profile;
    String usualText = profile.digest.hash == PLAIN ? "{secret}{pairs}{secret}" : "{pairs}";
    text = new Template(profile.signatureText.isEmpty() ? usualText : profile.signatureText);
    pair = new Template(profile.signaturePair);
  }

  /** Returns the signature of a text. */
  String sign(String signed, String secret) {
    try {
      byte[] hash = profile.digest.hash.of(profile.digest.algorithm, secret, signed.getBytes(StandardCharsets.UTF_8));
      if (profile.signatureOutput == GatewayProfile.Output.BASE64) {
        return Base64.getEncoder().encodeToString(hash);
      }
      String hex = Text.hex(hash);
      return profile.signatureOutput == GatewayProfile.Output.UPPER_HEX ? hex : hex.toLowerCase(Locale.ROOT);
    } catch (GeneralSecurityException e) {
      throw new RefusedException("this JVM can't sign with " + profile.digest.algorithm + " and this secret", e);
    }
  }

  /**
   * Returns what is hashed. Java's natural order of strings is the protocol's: by UTF-16 code unit.
   *
   * @param fillers what {secret} stands for, and any other placeholder that no {@link Template} knows
   * @param params the signed parameters alone
   */
  String text(
      String method, String version, String appKey, Map<String, String> fillers, SortedMap<String, String> params) {
    StringBuilder out = new StringBuilder(256);
    for (String piece : text.pieces) {
      if (piece.equals("{pairs}")) {
        appendPairs(out, params);
      } else {
        out.append(fillers.getOrDefault(piece, Template.expand(piece, method, version, appKey)));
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
      separator = profile.signatureJoin;
    }
  }

  /** One family of digests. */
  interface Hash {
    byte[] of(String algorithm, String secret, byte[] text) throws GeneralSecurityException;
  }
}
