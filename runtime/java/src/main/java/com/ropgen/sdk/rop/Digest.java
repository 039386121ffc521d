package com.ropgen.sdk.rop;

import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The hash behind a signature. A plain digest has the secret in the text; an HMAC has it as key. */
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
  HMAC_SHA256("HmacSHA256", true),
  /** HMAC-SHA1. */
  HMAC_SHA1("HmacSHA1", true),
  /** RSA with SHA-256 and PKCS #1 v1.5. The secret is the private key. */
  RSA_SHA256("SHA256withRSA", true) {
    @Override
    byte[] hash(String secret, byte[] text) throws GeneralSecurityException {
      return RsaSigner.sign(algorithm, secret, text);
    }
  };

  final String algorithm;
  final boolean keyed;

  Digest(String algorithm, boolean keyed) {
    this.algorithm = algorithm;
    this.keyed = keyed;
  }

  byte[] hash(String secret, byte[] text) throws GeneralSecurityException {
    if (!keyed) {
      return MessageDigest.getInstance(algorithm).digest(text);
    }
    Mac mac = Mac.getInstance(algorithm);
    mac.init(new SecretKeySpec(secret.getBytes(StandardCharsets.UTF_8), algorithm));
    return mac.doFinal(text);
  }
}
