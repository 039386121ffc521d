import assert from "node:assert/strict";
import { generateKeyPairSync, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { rsaSha256 } from "../src/rsa.js";
import { sign, signedText, withPath } from "../src/sign.js";
import { ropProfile } from "./profiles.js";

// The tests run from the root of the repository.
function vectorsIn(path: string) {
  const vectors = JSON.parse(readFileSync(path, "utf8"));
  assert.ok(vectors.length > 0);
  return vectors;
}

const nobody = { method: "", version: "", appKey: "", secret: "" };

for (const { name, digest, secret, params, sign: want } of vectorsIn(
  "runtime/go/testdata/signatures.json",
)) {
  test(`the signature of ${name}`, () => {
    const text = digest.startsWith("hmac-") ? "{pairs}" : "{secret}{pairs}{secret}";
    const signature = { ...ropProfile.signature, text };
    assert.equal(
      sign({ digest, signature }, { ...nobody, secret }, Object.entries<string>(params)),
      want,
    );
  });
}

for (const vector of vectorsIn("conformance/gateways/signing.json")) {
  test(`the signature of ${vector.gateway} ${vector.name}`, () => {
    const by = { ...nobody, method: vector.method, secret: vector.secret };
    const params = Object.entries<string>(vector.params);
    if (vector.publicKey) {
      const text = Buffer.from(signedText(vector, by, params));
      assert.ok(verify("sha256", text, vector.publicKey, Buffer.from(vector.sign, "base64")));
    } else {
      assert.equal(sign({ digest: vector.digest, signature: vector }, by, params), vector.sign);
    }
  });
}

test("RSA signs with the key that it is given, and refuses one with a passphrase", () => {
  for (const type of ["pkcs1", "pkcs8"] as const) {
    const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });
    const signature = rsaSha256(String(privateKey.export({ type, format: "pem" })), "中");
    assert.ok(verify("sha256", Buffer.from("中"), publicKey, signature));
    const locked = privateKey.export({
      type,
      format: "pem",
      cipher: "aes-128-cbc",
      passphrase: "word",
    });
    assert.throws(() => rsaSha256(String(locked), "a"), /RefusedError: .* no passphrase/);
  }
});

test("a path follows the address's own, with one slash", () => {
  for (const url of ["http://127.0.0.1/api", "http://127.0.0.1/api/"]) {
    assert.equal(
      withPath(url, "/{method/}", { ...nobody, method: "a.b" }),
      "http://127.0.0.1/api/a/b",
    );
  }
});
