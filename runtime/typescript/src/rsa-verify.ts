import type { webcrypto } from "node:crypto";
import { nodeCrypto } from "./builtins.js";
import { fromBase64, toBase64, toHex, toUtf8 } from "./bytes.js";
import { checkedString, refusal } from "./checks.js";
import { RefusedError } from "./errors.js";
import type { SignatureRules } from "./profile.js";
import { algorithm, decodeKey } from "./rsa.js";

/** Reports whether the platform's key signed a text. */
type Verify = (
  text: string,
  signature: string,
  output: SignatureRules["output"],
) => Promise<boolean>;

/** The first field of an SPKI key, if the key is for RSA. */
const rsaIdentifier = "06092a864886f70d0101010500";
const minModulusBytes = 64;
const maxExponentBytes = 8;

/** Returns the platform's key from the environment, unless the variable is unset or empty. */
export function environmentKey(): string | undefined {
  return globalThis.process?.env?.ROP_PLATFORM_KEY || undefined;
}

/** Checks signatures of SHA-256 and PKCS #1 v1.5. A missing or bad key is refused at once. */
export function rsaVerifier(publicKey = environmentKey()): Verify {
  const jwk = readPublicKey(checkedString(publicKey ?? "", "the platform's public key"));
  const { subtle } = nodeCrypto ?? crypto;
  let key: Promise<webcrypto.CryptoKey> | undefined;
  return async (text, signature, output) => {
    const bytes = output === "base64" ? fromBase64(signature) : fromHex(signature);
    try {
      key ??= subtle.importKey("jwk", jwk, algorithm, false, ["verify"]);
      return await subtle.verify(algorithm, await key, bytes ?? new Uint8Array(), toUtf8(text));
    } catch {
      // Some runtimes throw for a signature of the wrong length, where others answer false.
      return false;
    }
  };
}

/**
 * Takes the two numbers out of a key. Web Crypto reads no PKCS #1, and could report a bad key only
 * by a promise, which a constructor can't wait for.
 */
function readPublicKey(text: string): webcrypto.JsonWebKey {
  if (text === "") {
    throw new RefusedError(
      "there is no platform key: pass the platform's RSA public key, or set ROP_PLATFORM_KEY",
    );
  }
  const fields = derFields(decodeKey(text));
  // SPKI has an identifier, and then a byte of padding and the key in PKCS #1.
  const [identifier, wrapped] = fields;
  const isSpki = identifier && wrapped && toHex(identifier) === rsaIdentifier;
  const [n, e, another] = isSpki ? derFields(wrapped.subarray(1)) : fields;
  if (!n || !e || another || n.length < minModulusBytes || e.length > maxExponentBytes) {
    throw refusal(
      "the platform key",
      "is not an RSA public key: give PEM or bare base64, and not a private key or a certificate",
    );
  }
  return { kty: "RSA", n: jwkNumber(n), e: jwkNumber(e) };
}

/** Returns the contents of each field of a DER sequence. */
function derFields(sequence: Uint8Array): Uint8Array[] {
  const [content] = derContents(sequence);
  return content ? derContents(content) : [];
}

/** Splits DER elements that follow one another, and returns none if the last is cut short. */
function derContents(der: Uint8Array): Uint8Array[] {
  const contents: Uint8Array[] = [];
  let end = 0;
  while (end < der.length) {
    // After the tag comes a short length, or 128 plus the number of bytes that hold a long one.
    const first = der[end + 1] ?? 0;
    const long = der.subarray(end + 2, end + 2 + Math.max(first - 128, 0));
    const start = end + 2 + long.length;
    end = start + (first < 128 ? first : long.reduce((sum, byte) => sum * 256 + byte, 0));
    contents.push(der.subarray(start, end));
  }
  return end === der.length ? contents : [];
}

/** Writes a DER integer as base64url, without the zero that keeps it positive. */
function jwkNumber(integer: Uint8Array): string {
  const base64 = toBase64(integer.subarray(integer[0] === 0 ? 1 : 0));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromHex(text: string): Uint8Array | undefined {
  return text.length % 2 === 0 && !/[^\da-f]/i.test(text)
    ? Uint8Array.from(text.match(/../g) ?? [], (digits) => Number.parseInt(digits, 16))
    : undefined;
}
