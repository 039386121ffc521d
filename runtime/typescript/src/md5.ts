// Web Crypto has no MD5, so an edge runtime needs this implementation of RFC 1321.

import { nodeCrypto } from "./builtins.js";
import { concat, toUtf8 } from "./bytes.js";
import { hash } from "./digest.js";

const blockSize = 64;
/** The rotations of each of the four rounds, which repeat every four steps. */
const rotations = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];
const sines = Array.from({ length: 64 }, (_, i) => Math.floor(Math.abs(Math.sin(i + 1)) * 2 ** 32));

type State = [a: number, b: number, c: number, d: number];

/** Hashes the text, which already holds the secret. */
export async function md5(_secret: string, text: string): Promise<Uint8Array> {
  return nodeCrypto ? hash("md5", text) : portableMd5(toUtf8(text));
}

export async function hmacMd5(secret: string, text: string): Promise<Uint8Array> {
  return nodeCrypto ? hash("md5", text, secret) : portableHmacMd5(toUtf8(secret), toUtf8(text));
}

export function portableHmacMd5(secret: Uint8Array, message: Uint8Array): Uint8Array {
  const key = new Uint8Array(blockSize);
  key.set(secret.length > blockSize ? portableMd5(secret) : secret);
  const inner = portableMd5(concat([key.map((byte) => byte ^ 0x36), message]));
  return portableMd5(concat([key.map((byte) => byte ^ 0x5c), inner]));
}

export function portableMd5(message: Uint8Array): Uint8Array {
  // The message is padded to whole blocks with a 1 bit, zeros, and its length in bits.
  const padded = new Uint8Array(Math.ceil((message.length + 9) / blockSize) * blockSize);
  padded.set(message);
  padded[message.length] = 0x80;
  new DataView(padded.buffer).setBigUint64(padded.length - 8, BigInt(message.length) * 8n, true);

  let state: State = [0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476];
  for (let start = 0; start < padded.length; start += blockSize) {
    state = compress(state, new DataView(padded.buffer, start, blockSize));
  }
  const digest = new DataView(new ArrayBuffer(16));
  for (const [index, word] of state.entries()) {
    digest.setInt32(index * 4, word, true);
  }
  return new Uint8Array(digest.buffer);
}

function compress(state: State, block: DataView): State {
  let [a, b, c, d] = state;
  for (const [step, sine] of sines.entries()) {
    const round = step >> 4;
    const mixed = [(b & c) | (~b & d), (d & b) | (~d & c), b ^ c ^ d, c ^ (b | ~d)][round] ?? 0;
    const wordIndex = ([step, 5 * step + 1, 3 * step + 5, 7 * step][round] ?? 0) % 16;
    const sum = (a + mixed + sine + block.getInt32(wordIndex * 4, true)) | 0;
    const rotation = rotations[round * 4 + (step % 4)] ?? 0;
    [a, b, c, d] = [d, (b + ((sum << rotation) | (sum >>> (32 - rotation)))) | 0, b, c];
  }
  return [(state[0] + a) | 0, (state[1] + b) | 0, (state[2] + c) | 0, (state[3] + d) | 0];
}
