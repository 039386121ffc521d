import type { Part } from "./locate.js";
import { Malformed } from "./malformed.js";
import { parseJson } from "./parse-json.js";
import { parseXml } from "./parse-xml.js";

/** It is undefined for an empty body. */
export type Document = Part | undefined;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });
export const lenientUtf8 = new TextDecoder();
const charsetNames = /(?<=(?:charset|encoding)\s{0,9}=\s{0,9}["']?)[\w.-]{1,40}/gi;

/** Parses a body, which must be UTF-8. */
export function parseBody(body: Uint8Array, contentType: string): Document | Malformed {
  const declared = (text: string): string[] => {
    const declaration = /^[ \t\r\n]*<\?xml[^>]*/.exec(text)?.[0] ?? "";
    return `${contentType} ${declaration}`.match(charsetNames) ?? [];
  };
  let text: string;
  try {
    text = strictUtf8.decode(body);
  } catch {
    return notUtf8(declared(lenientUtf8.decode(body)).find((name) => !/^utf-8$/i.test(name)));
  }
  // GBK that happens to be valid UTF-8 reads as Latin, Greek or Cyrillic, and never as Chinese.
  const chinese = declared(text).find((name) => /^gb/i.test(name));
  const isMisread = chinese && !/[\u0800-\uffff]/.test(text) && /[\x80-\u07ff]/.test(text);
  return isMisread ? notUtf8(chinese) : parseText(text);
}

function notUtf8(charset: string | undefined): Malformed {
  return new Malformed(
    charset ? `it is declared as ${charset}, and only UTF-8 is read` : "it is not UTF-8",
  );
}

/** Parses JSON or XML, whichever the text is. */
export function parseText(text: string): Document | Malformed {
  const start = text.search(/[^ \t\r\n]/);
  if (start < 0) {
    return undefined;
  }
  try {
    return text[start] === "<" ? { xml: [parseXml(text.slice(start))] } : { json: parseJson(text) };
  } catch (error) {
    if (error instanceof Malformed) {
      return error;
    }
    throw error;
  }
}
