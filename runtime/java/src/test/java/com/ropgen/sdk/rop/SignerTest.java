package com.ropgen.sdk.rop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SignerTest {
  @Test
  void signsEveryVector() throws IOException {
    byte[] file = Files.readAllBytes(Paths.get("runtime/go/testdata/signatures.json"));
    List<?> vectors = (List<?>) JsonReader.read(new String(file, StandardCharsets.UTF_8));
    assertFalse(vectors.isEmpty());
    for (Object entry : vectors) {
      Map<?, ?> vector = (Map<?, ?>) entry;
      Map<String, String> params = new HashMap<>();
      ((Map<?, ?>) vector.get("params")).forEach((name, value) -> params.put((String) name, (String) value));
      Digest digest = Digest.valueOf(vector.get("digest").toString().toUpperCase(Locale.ROOT).replace('-', '_'));
      String signature = Signer.sign(digest, (String) vector.get("secret"), params);
      assertEquals(vector.get("sign"), signature, (String) vector.get("name"));
    }
  }
}
