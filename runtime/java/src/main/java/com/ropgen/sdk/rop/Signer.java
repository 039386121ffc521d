package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.TreeMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Computes signatures. */
final class Signer {
  /** Gateways refuse lower case. */
  private static final String HEX = "0123456789ABCDEF";

  private Signer() {}

  /** Returns the signature of the parameters, which must be the signed ones alone. */
  static String sign(Digest digest, String secret, Map<String, String> params) {
    StringBuilder text = new StringBuilder(256);
    // Java's natural order of strings is the protocol's: by UTF-16 code unit.
    new TreeMap<>(params).forEach((name, value) -> text.append(name).append(value));
    StringBuilder hex = new StringBuilder();
    for (byte octet : hash(digest, utf8(secret), utf8(text.toString()))) {
      hex.append(HEX.charAt(octet >> 4 & 15)).append(HEX.charAt(octet & 15));
    }
    return hex.toString();
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] hash(Digest digest, byte[] secret, byte[] text) {
    try {
      if (digest.keyed) {
        Mac mac = Mac.getInstance(digest.algorithm);
        mac.init(new SecretKeySpec(secret, digest.algorithm));
        return mac.doFinal(text);
      }
      MessageDigest plain = MessageDigest.getInstance(digest.algorithm);
      plain.update(secret);
      plain.update(text);
      return plain.digest(secret);
    } catch (GeneralSecurityException e) {
      throw new RefusedException("this JVM can't sign with " + digest.algorithm, e);
    }
  }
}
