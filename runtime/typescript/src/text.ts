// biome-ignore lint/suspicious/noControlCharactersInRegex: Java counts these as white space.
const notSpace = /[^\t-\r\x1c-\x20\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

/** Reports whether text is empty or holds only what Java calls white space. */
export function isBlank(text: string): boolean {
  return !notSpace.test(text);
}

/** Removes what Java calls white space from both ends. */
export function strip(text: string): string {
  const start = text.search(notSpace);
  if (start < 0) {
    return "";
  }
  let end = text.length;
  while (isBlank(text.charAt(end - 1))) {
    end--;
  }
  return text.slice(start, end);
}

export function toBase64(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength).toString("base64");
}

/** Decodes standard base64. Node alone would skip whatever doesn't belong in it. */
export function fromBase64(text: string): Uint8Array | undefined {
  const padded = text.replace(/[^!-~]/g, (character) => (isBlank(character) ? "" : character));
  const digits = padded.replace(/==?$/, "");
  // Bare digits are a number, unless they have base64's own length.
  const isMispadded = padded.length % 4 !== 0 && (padded !== digits || /^\d+$/.test(digits));
  if (isMispadded || digits.length % 4 === 1 || /[^A-Za-z0-9+/]/.test(digits)) {
    return undefined;
  }
  return new Uint8Array(Buffer.from(digits, "base64"));
}
