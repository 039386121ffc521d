import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { sign } from "../src/sign.js";

// The tests run from the root of the repository.
const vectors = JSON.parse(readFileSync("runtime/go/testdata/signatures.json", "utf8"));
assert.ok(vectors.length > 0);

for (const vector of vectors) {
  test(`the signature of ${vector.name}`, () => {
    assert.equal(sign(vector.digest, vector.secret, Object.entries(vector.params)), vector.sign);
  });
}
