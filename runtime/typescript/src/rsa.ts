import type { KeyObject } from "node:crypto";
import { crypto } from "./builtins.js";
import { refusal } from "./checks.js";
import { fromBase64 } from "./text.js";

/** Reading a key takes longer than signing with it. */
let latest: { readonly secret: string; readonly key: KeyObject } | undefined;

/** Signs with SHA-256 and PKCS #1 v1.5. The secret is the private key. */
export function rsaSha256(secret: string, text: string): Uint8Array {
  if (latest?.secret !== secret) {
    latest = { secret, key: readKey(secret) };
  }
  return crypto.sign("sha256", Buffer.from(text), latest.key);
}

function readKey(secret: string): KeyObject {
  const der = Buffer.from(fromBase64(secret.replace(/-----[^-]*-----/g, "")) ?? []);
  for (const type of ["pkcs8", "pkcs1"] as const) {
    try {
      const key = crypto.createPrivateKey({ key: der, format: "der", type });
      if (key.asymmetricKeyType === "rsa") {
        return key;
      }
    } catch {
      // It may be of the other type.
    }
  }
  throw refusal(
    "the secret",
    "is not an RSA private key: give PKCS #1 or #8 with no passphrase, as PEM or bare base64",
  );
}
