import { buffer, nodeCrypto } from "./builtins.js";
import { isBlank } from "./text.js";

// Node's Buffer is quicker than the web's functions, which serve where it is missing.
const NodeBuffer = buffer?.Buffer;

/** Reports whether a value is bytes. Unlike instanceof, it holds across realms, such as Jest's. */
export function isBytes(value: unknown): value is Uint8Array {
  return Object.prototype.toString.call(value) === "[object Uint8Array]";
}

export function toUtf8(text: string): Uint8Array {
  return NodeBuffer?.from(text) ?? new TextEncoder().encode(text);
}

/** Returns a copy of all the chunks in one array, which on Node is a Buffer. */
export function concat(chunks: readonly Uint8Array[]): Uint8Array {
  const length = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  const whole = NodeBuffer?.allocUnsafe(length) ?? new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

export function toHex(bytes: Uint8Array): string {
  return (
    NodeBuffer?.from(bytes).toString("hex") ??
    Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("")
  );
}

export function toBase64(bytes: Uint8Array): string {
  return (
    NodeBuffer?.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64") ??
    btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""))
  );
}

/** Decodes standard base64, or returns undefined. Buffer alone would skip invalid characters. */
export function fromBase64(text: string): Uint8Array | undefined {
  const padded = text.replace(/[^!-~]/g, (character) => (isBlank(character) ? "" : character));
  const digits = padded.replace(/==?$/, "");
  // Text of only digits is taken for a number, unless its length is right for base64.
  const isMispadded = padded.length % 4 !== 0 && (padded !== digits || /^\d+$/.test(digits));
  if (isMispadded || digits.length % 4 === 1 || /[^A-Za-z0-9+/]/.test(digits)) {
    return undefined;
  }
  return NodeBuffer
    ? new Uint8Array(NodeBuffer.from(digits, "base64"))
    : Uint8Array.from(atob(digits), (character) => character.charCodeAt(0));
}

/** Returns 128 random bits as hexadecimal digits. */
export function randomHex(): string {
  return toHex(nodeCrypto?.randomBytes(16) ?? crypto.getRandomValues(new Uint8Array(16)));
}
