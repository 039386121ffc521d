package com.ropgen.sdk.rop;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Pattern;

/** Signs with a private key. Only an SDK that uses RSA has this class. */
final class RsaSigner {
  /** Matches what people save around a key: PEM's lines and all beyond them, escapes, quotes and a byte-order mark. */
  private static final Pattern NOT_BASE64 =
      Pattern.compile("(?s)^.*?-----BEGIN[^-]*KEY-----|-----END.*|\\\\[nr]?|[\\s\"'\\x{FEFF}]");
  /** In DER: version 0, and the algorithm rsaEncryption with no parameters. */
  private static final byte[] PKCS8_FIELDS = {
    2, 1, 0, 0x30, 13, 6, 9, 0x2A, (byte) 0x86, 0x48, (byte) 0x86, (byte) 0xF7, 13, 1, 1, 1, 5, 0,
  };
  /** Each is a DER tag, and the mark of a length in two bytes, as that of every usable key is. */
  private static final short SEQUENCE = 0x3082;
  private static final short OCTET_STRING = 0x0482;
  private static final int HEADER_BYTES = 4;

  private RsaSigner() {}

  static byte[] sign(String algorithm, String secret, byte[] text) throws GeneralSecurityException {
    Signature signature = Signature.getInstance(algorithm);
    signature.initSign(readKey(secret));
    signature.update(text);
    return signature.sign();
  }

  /** Returns the DER of a private or public key. */
  static byte[] decodeKey(String saved) {
    return Base64.getDecoder().decode(NOT_BASE64.matcher(saved).replaceAll(""));
  }

  private static PrivateKey readKey(String secret) throws GeneralSecurityException {
    KeyFactory factory = KeyFactory.getInstance("RSA");
    try {
      byte[] der = decodeKey(secret);
      return factory.generatePrivate(new PKCS8EncodedKeySpec(isPkcs1(der) ? asPkcs8(der) : der));
    } catch (InvalidKeySpecException | IllegalArgumentException e) {
      // The cause may quote a part of the key.
      throw new RefusedException(
          "the secret is not an RSA private key: give PKCS #1 or #8 with no passphrase, as PEM or bare base64");
    }
  }

  /** After its version of three bytes, PKCS #1 has an integer, where PKCS #8 has a sequence. */
  private static boolean isPkcs1(byte[] der) {
    return der.length > HEADER_BYTES + 3 && der[HEADER_BYTES + 3] == 2;
  }

  /** The JDK reads only PKCS #8, which is PKCS #1 in a wrapper. */
  private static byte[] asPkcs8(byte[] pkcs1) {
    int length = PKCS8_FIELDS.length + HEADER_BYTES + pkcs1.length;
    return ByteBuffer.allocate(HEADER_BYTES + length)
        .putShort(SEQUENCE).putShort((short) length).put(PKCS8_FIELDS)
        .putShort(OCTET_STRING).putShort((short) pkcs1.length).put(pkcs1)
        .array();
  }
}
