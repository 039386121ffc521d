package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Map;
import java.util.TreeMap;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The hash behind a signature. A plain digest has the secret on both ends of the text; an HMAC has it as key. */
public enum Digest {
  /** SHA-1, which Rop uses. */
  SHA1("SHA-1", false),
  /** MD5. */
  MD5("MD5", false),
  /** SHA-256. */
  SHA256("SHA-256", false),
  /** HMAC-MD5. */
  HMAC_MD5("HmacMD5", true),
  /** HMAC-SHA256. */
  HMAC_SHA256("HmacSHA256", true);

  private final String algorithm;
  private final boolean keyed;

  Digest(String algorithm, boolean keyed) {
    this.algorithm = algorithm;
    this.keyed = keyed;
  }

  /** Returns the signature of the parameters, which must be the signed ones alone. */
  String sign(String secret, Map<String, String> params) {
    StringBuilder text = new StringBuilder(256);
    // Java's natural order of strings is the protocol's: by UTF-16 code unit.
    new TreeMap<>(params).forEach((name, value) -> text.append(name).append(value));
    byte[] hash = hash(secret.getBytes(StandardCharsets.UTF_8), text.toString().getBytes(StandardCharsets.UTF_8));
    StringBuilder hex = new StringBuilder(2 * hash.length);
    for (byte octet : hash) {
      Text.appendHex(hex, octet);
    }
    return hex.toString();
  }

  private byte[] hash(byte[] secret, byte[] text) {
    try {
      if (keyed) {
        Mac mac = Mac.getInstance(algorithm);
        mac.init(new SecretKeySpec(secret, algorithm));
        return mac.doFinal(text);
      }
      MessageDigest digest = MessageDigest.getInstance(algorithm);
      digest.update(secret);
      digest.update(text);
      return digest.digest(secret);
    } catch (GeneralSecurityException e) {
      throw new RefusedException("this JVM can't sign with " + algorithm, e);
    }
  }
}
