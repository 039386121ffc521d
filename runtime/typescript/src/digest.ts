import { nodeCrypto } from "./builtins.js";
import { toUtf8 } from "./bytes.js";

/** Returns the hash of a text or, given a key, its HMAC. Web Crypto serves where Node's is missing. */
export async function hash(algorithm: string, text: string, key?: string): Promise<Uint8Array> {
  if (nodeCrypto && key !== undefined) {
    return nodeCrypto.createHmac(algorithm, key).update(text).digest();
  }
  if (nodeCrypto) {
    // The first is quicker, but came with Node 20.12.
    const quick = nodeCrypto.hash?.(algorithm, text, "buffer");
    return quick ?? nodeCrypto.createHash(algorithm).update(text).digest();
  }
  const name = algorithm.replace("sha", "SHA-");
  if (key === undefined) {
    return new Uint8Array(await crypto.subtle.digest(name, toUtf8(text)));
  }
  const hmac = { name: "HMAC", hash: name };
  const imported = await crypto.subtle.importKey("raw", toUtf8(key), hmac, false, ["sign"]);
  return new Uint8Array(await crypto.subtle.sign(hmac, imported, toUtf8(text)));
}
