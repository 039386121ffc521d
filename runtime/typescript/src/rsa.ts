import type { webcrypto } from "node:crypto";
import { nodeCrypto } from "./builtins.js";
import { concat, fromBase64, toUtf8 } from "./bytes.js";
import { refusal } from "./checks.js";

export const algorithm = { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" };
/** The fields of a PKCS #8 key before the key itself: version 0, and the identifier of RSA. */
const pkcs8Header = Uint8Array.of(2, 1, 0, 48, 13, 6, 9, 42, 134, 72, 134, 247, 13, 1, 1, 1, 5, 0);

/** The key that was read last is kept, since reading one takes longer than signing with it. */
let latest: { readonly secret: string; readonly key: webcrypto.CryptoKey } | undefined;

/** Signs with SHA-256 and PKCS #1 v1.5. The secret is the private key. */
export async function rsaSha256(secret: string, text: string): Promise<Uint8Array> {
  const key = latest?.secret === secret ? latest.key : await readKey(secret);
  latest = { secret, key };
  return new Uint8Array(await (nodeCrypto ?? crypto).subtle.sign(algorithm, key, toUtf8(text)));
}

/**
 * What may stand around a key's base64: PEM's first and last lines with all that is outside them,
 * such as a certificate, the quotes and escapes of a settings file, white space and a byte-order mark.
 */
const aroundKey = /^.*?-----BEGIN[^-]*KEY-----|-----END.*|\\[nr]?|[\s"']/gs;

/** Returns the bytes of a key as people save it, or none if it is not base64. */
export function decodeKey(text: string): Uint8Array {
  return fromBase64(text.replace(aroundKey, "")) ?? new Uint8Array();
}

async function readKey(secret: string): Promise<webcrypto.CryptoKey> {
  const der = decodeKey(secret);
  // Web Crypto reads only PKCS #8, which is a PKCS #1 key inside a header.
  for (const pkcs8 of [der, derElement(0x30, concat([pkcs8Header, derElement(0x04, der)]))]) {
    try {
      return await (nodeCrypto ?? crypto).subtle.importKey("pkcs8", pkcs8, algorithm, false, [
        "sign",
      ]);
    } catch {
      // The key may be in the other form.
    }
  }
  throw refusal(
    "the secret",
    "is not an RSA private key: give PKCS #1 or #8 with no passphrase, as PEM or bare base64",
  );
}

/** Writes a tag, a length of two bytes, which suits every RSA key, and the content. */
function derElement(tag: number, content: Uint8Array): Uint8Array {
  return concat([Uint8Array.of(tag, 0x82, content.length >> 8, content.length & 0xff), content]);
}
