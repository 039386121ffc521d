import { crypto } from "./builtins.js";
import type { Digest } from "./profile.js";

/** A parameter as it is signed and sent, before any URL encoding. */
export type Param = readonly [name: string, value: string];

/** Returns the signature of exactly the parameters given, which may be in any order. */
export function sign(digest: Digest, secret: string, params: readonly Param[]): string {
  let text = "";
  for (const [name, value] of params.toSorted(byName)) {
    text += name + value;
  }
  const hash = digest.startsWith("hmac-")
    ? crypto.createHmac(digest.slice("hmac-".length), secret).update(text)
    : crypto.createHash(digest).update(secret + text + secret);
  return hash.digest("hex").toUpperCase();
}

/** Orders by UTF-16 code unit, as Java does. */
function byName([a]: Param, [b]: Param): number {
  return Number(a > b) - Number(a < b);
}
