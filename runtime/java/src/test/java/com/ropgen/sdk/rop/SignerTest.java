package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class SignerTest {
  private static List<?> vectors(String path) throws IOException {
    byte[] file = Files.readAllBytes(Paths.get(path));
    List<?> vectors = (List<?>) JsonReader.read(new String(file, StandardCharsets.UTF_8));
    assertFalse(vectors.isEmpty());
    return vectors;
  }

  private static SortedMap<String, String> params(Map<?, ?> vector) {
    SortedMap<String, String> params = new TreeMap<>();
    ((Map<?, ?>) vector.get("params")).forEach((name, value) -> params.put((String) name, (String) value));
    return params;
  }

  private static GatewayProfile.Builder profile(Map<?, ?> vector) {
    String digest = vector.get("digest").toString().toUpperCase(Locale.ROOT).replace('-', '_');
    return GatewayProfile.rop().digest(Digest.valueOf(digest));
  }

  private static String text(Signer signer, String method, Map<?, ?> vector) {
    Map<String, String> secret = Collections.singletonMap("{secret}", (String) vector.get("secret"));
    return signer.text(method, "", "", secret, params(vector));
  }

  @Test
  void signsEveryVector() throws IOException {
    for (Object entry : vectors("runtime/go/testdata/signatures.json")) {
      Map<?, ?> vector = (Map<?, ?>) entry;
      Signer signer = profile(vector).build().signer;
      String signature = signer.sign(text(signer, "", vector), (String) vector.get("secret"));
      assertEquals(vector.get("sign"), signature, (String) vector.get("name"));
    }
  }

  @Test
  void signsAsVendorsDo() throws IOException, GeneralSecurityException {
    for (Object entry : vectors("conformance/gateways/signing.json")) {
      Map<?, ?> vector = (Map<?, ?>) entry;
      int output = Arrays.asList("HEX", "hex", "base64").indexOf(vector.get("output"));
      Signer signer = profile(vector)
          .signatureText((String) vector.get("text"))
          .signaturePair((String) vector.get("pair"))
          .signatureJoin((String) vector.get("join"))
          .signatureOutput(GatewayProfile.Output.values()[output])
          .build().signer;
      String name = vector.get("gateway") + " " + vector.get("name");
      String method = (String) vector.get("method");
      String sign = (String) vector.get("sign");
      String text = text(signer, method, vector);
      if (vector.containsKey("publicKey")) {
        assertTrue(verifies((String) vector.get("publicKey"), text, sign), name);
      } else {
        assertEquals(sign, signer.sign(text, (String) vector.get("secret")), name);
      }
    }
  }

  private static boolean verifies(String publicKey, String text, String sign) throws GeneralSecurityException {
    byte[] der = Base64.getMimeDecoder().decode(publicKey.replaceAll("-----.*-----", ""));
    Signature verifier = Signature.getInstance(Digest.RSA_SHA256.algorithm);
    verifier.initVerify(KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(der)));
    verifier.update(text.getBytes(StandardCharsets.UTF_8));
    return verifier.verify(Base64.getDecoder().decode(sign));
  }

  @Test
  void pathLeadsNowhereElse() {
    Endpoint endpoint = new Endpoint("http://127.0.0.1/api/");
    assertEquals("http://127.0.0.1/api/orders/get", endpoint.resolve(new Template("/{method/}"), "orders.get", "", ""));
    assertEquals("http://127.0.0.1/api/v1.0/a.b/",
        endpoint.resolve(new Template("/v{version}/{method}/"), "/a.b", "1.0", ""));
    for (String method : Arrays.asList("..", "a/../../b", "//other", "%2e%2e", "..\\a", "a?b", "a#b", "a\n")) {
      assertThrows(RefusedException.class, () -> endpoint.resolve(new Template("/{method}"), method, "", ""), method);
    }
  }
}
