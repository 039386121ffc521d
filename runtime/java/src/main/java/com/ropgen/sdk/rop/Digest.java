package com.ropgen.sdk.rop;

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

  final String algorithm;
  final boolean keyed;

  Digest(String algorithm, boolean keyed) {
    this.algorithm = algorithm;
    this.keyed = keyed;
  }
}
