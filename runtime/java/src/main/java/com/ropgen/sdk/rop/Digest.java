package com.ropgen.sdk.rop;

/** The hash behind a signature. A plain digest has the secret in the text; an HMAC has it as key. */
public enum Digest {
  /** SHA-1, which Rop uses. */
  SHA1("SHA-1", Signer.PLAIN),
  /** MD5. */
  MD5("MD5", Signer.PLAIN),
  /** SHA-256. */
  SHA256("SHA-256", Signer.PLAIN),
  /** HMAC-MD5. */
  HMAC_MD5("HmacMD5", Signer.HMAC),
  /** HMAC-SHA256. */
  HMAC_SHA256("HmacSHA256", Signer.HMAC),
  /** HMAC-SHA1. */
  HMAC_SHA1("HmacSHA1", Signer.HMAC),
  /** RSA with SHA-256 and PKCS #1 v1.5. The secret is the private key. */
  RSA_SHA256("SHA256withRSA", RsaSigner::sign);

  final String algorithm;
  final Signer.Hash hash;

  Digest(String algorithm, Signer.Hash hash) {
    this.algorithm = algorithm;
    this.hash = hash;
  }
}
