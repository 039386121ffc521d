import assert from "node:assert/strict";
import { createHash, createHmac, generateKeyPairSync, verify } from "node:crypto";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { hmacMd5, md5, portableHmacMd5, portableMd5 } from "../src/md5.js";
import { pathFrom } from "../src/path.js";
import type { Digest } from "../src/profile.js";
import { rsaSha256 } from "../src/rsa.js";
import { sign, signedText } from "../src/sign.js";
import { ropProfile } from "./profiles.js";
import { seeded } from "./support.js";

// The tests run from the root of the repository.
function vectorsIn(path: string) {
  const vectors = JSON.parse(readFileSync(path, "utf8"));
  assert.ok(vectors.length > 0);
  return vectors;
}

function digestNamed(name: string): Digest {
  return { md5, "hmac-md5": hmacMd5 }[name] ?? (name as Digest);
}

const nobody = { method: "", version: "", appKey: "", secret: "" };

for (const { name, digest, secret, params, sign: want } of vectorsIn(
  "runtime/go/testdata/signatures.json",
)) {
  test(`the signature of ${name}`, async () => {
    const text = digest.startsWith("hmac-") ? "{pairs}" : "{secret}{pairs}{secret}";
    const signature = { ...ropProfile.signature, text };
    assert.equal(
      await sign(
        { digest: digestNamed(digest), signature },
        { ...nobody, secret },
        Object.entries<string>(params),
      ),
      want,
    );
  });
}

for (const vector of vectorsIn("conformance/gateways/signing.json")) {
  test(`the signature of ${vector.gateway} ${vector.name}`, async () => {
    const by = { ...nobody, method: vector.method, secret: vector.secret };
    const params = Object.entries<string>(vector.params);
    if (vector.publicKey) {
      const text = Buffer.from(signedText(vector, by, params));
      assert.ok(verify("sha256", text, vector.publicKey, Buffer.from(vector.sign, "base64")));
    } else {
      assert.equal(
        await sign({ digest: digestNamed(vector.digest), signature: vector }, by, params),
        vector.sign,
      );
    }
  });
}

test("RSA signs with the key that it is given, and refuses one with a passphrase", async () => {
  for (const type of ["pkcs1", "pkcs8"] as const) {
    const { privateKey, publicKey } = generateKeyPairSync("rsa", { modulusLength: 1024 });
    const signature = await rsaSha256(String(privateKey.export({ type, format: "pem" })), "中");
    assert.ok(verify("sha256", Buffer.from("中"), publicKey, signature));
    const locked = privateKey.export({
      type,
      format: "pem",
      cipher: "aes-128-cbc",
      passphrase: "word",
    });
    await assert.rejects(rsaSha256(String(locked), "a"), /RefusedError: .* no passphrase/);
  }
});

test("a path follows the address's own, with one slash", () => {
  for (const url of ["http://127.0.0.1/api", "http://127.0.0.1/api/"]) {
    assert.equal(
      pathFrom("/{method/}")(url, { ...nobody, method: "a.b" }),
      "http://127.0.0.1/api/a/b",
    );
  }
});

test("the MD5 for edge runtimes agrees with Node's at every length around a block", () => {
  const random = seeded(5);
  const bytes = (length: number) => Buffer.from(Array.from({ length }, () => random(256)));
  for (let length = 0; length < 200; length++) {
    const [message, key] = [bytes(length), bytes(200 - length)];
    assert.deepEqual(Buffer.from(portableMd5(message)), createHash("md5").update(message).digest());
    const hmac = createHmac("md5", key).update(message).digest();
    assert.deepEqual(Buffer.from(portableHmacMd5(key, message)), hmac);
  }
});
