package com.ropgen.sdk.rop;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.InvalidKeySpecException;
import java.security.spec.KeySpec;
import java.security.spec.RSAPublicKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.function.BiPredicate;

/** For generated code: checks signatures with the platform's public key. Only an SDK that uses RSA has this class. */
public final class RsaVerifier {
  static final String KEY_VARIABLE = "ROP_PLATFORM_KEY";

  private static final int DER_INTEGER = 2;
  // In DER, these say that a length follows in one byte, or in two.
  private static final int ONE_BYTE_LENGTH = 0x81;
  private static final int TWO_BYTE_LENGTH = 0x82;

  private final PublicKey key;

  RsaVerifier(String text) {
    if (Text.isEmpty(text)) {
      throw new RefusedException(
          "there is no platform key: give the platform's RSA public key, or set " + KEY_VARIABLE);
    }
    try {
      key = KeyFactory.getInstance("RSA").generatePublic(keySpec(RsaSigner.decodeKey(text)));
    } catch (GeneralSecurityException | RuntimeException e) {
      // The cause may quote a part of a private key that was given by mistake.
      throw new RefusedException(
          "the platform key is not an RSA public key: give PEM or bare base64, and not a private key or a certificate");
    }
  }

  /** Returns a test of a text and its signature. A null key is the one in {@code ROP_PLATFORM_KEY}. */
  public static BiPredicate<String, String> forKey(String publicKey, GatewayProfile.Output output) {
    RsaVerifier verifier = new RsaVerifier(publicKey == null ? System.getenv(KEY_VARIABLE) : publicKey);
    return (text, signature) -> verifier.verify(text, signature, output);
  }

  boolean verify(String text, String signature, GatewayProfile.Output output) {
    try {
      Signature check = Signature.getInstance(Digest.RSA_SHA256.algorithm);
      check.initVerify(key);
      check.update(text.getBytes(StandardCharsets.UTF_8));
      boolean isBase64 = output == GatewayProfile.Output.BASE64;
      return check.verify(isBase64 ? Base64.getDecoder().decode(signature) : decodeHex(signature));
    } catch (SignatureException | IllegalArgumentException e) {
      // A signature in a bad encoding, or of the wrong length, is just a wrong one.
      return false;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("every JVM has " + Digest.RSA_SHA256.algorithm + ", but this one failed", e);
    }
  }

  private static byte[] decodeHex(String hex) {
    if (hex.length() % 2 != 0 || !hex.matches("\\p{XDigit}*")) {
      throw new IllegalArgumentException("not hex");
    }
    byte[] bytes = new byte[hex.length() / 2];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) Integer.parseInt(hex.substring(2 * i, 2 * i + 2), 16);
    }
    return bytes;
  }

  /** The JDK reads only X.509's form. That of PKCS #1 is a sequence of two integers, and a private key has more. */
  private static KeySpec keySpec(byte[] der) throws InvalidKeySpecException {
    ByteBuffer fields = ByteBuffer.wrap(nextValue(ByteBuffer.wrap(der)));
    if (fields.get(0) != DER_INTEGER) {
      return new X509EncodedKeySpec(der);
    }
    BigInteger modulus = new BigInteger(1, nextValue(fields));
    BigInteger exponent = new BigInteger(1, nextValue(fields));
    if (fields.hasRemaining()) {
      throw new InvalidKeySpecException("a private key");
    }
    return new RSAPublicKeySpec(modulus, exponent);
  }

  /** Reads a DER tag and length, and returns the content that follows. */
  private static byte[] nextValue(ByteBuffer der) {
    der.get();
    int length = Byte.toUnsignedInt(der.get());
    if (length == ONE_BYTE_LENGTH) {
      length = Byte.toUnsignedInt(der.get());
    } else if (length == TWO_BYTE_LENGTH) {
      length = Short.toUnsignedInt(der.getShort());
    }
    byte[] content = new byte[length];
    der.get(content);
    return content;
  }
}
